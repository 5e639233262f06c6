// The program's pages: one at a time on the screen, and all of them on paper.

import { button, byId, make, scrolling } from "./dom";
import type { Output } from "./protocol";

/** The same drawing with each run of letters as one path, which a browser shows far sooner. */
function merged(svg: string): string {
  const shapes = svg.matchAll(/<path id="(.*?)" d="(.*?)"/g);
  const outlines = new Map([...shapes].map(([, id, outline]) => [id, outline]));
  const letter = /<use xlink:href="#([^"]*)" x="([^"]*)"\/>/g;
  const placed = (_: string, id: string, x: string) => `M${x} 0${outlines.get(id) ?? ""}`;
  return svg.replace(
    new RegExp(`(?:${letter.source})+`, "g"),
    (run) => `<path d="${run.replace(letter, placed)}"/>`,
  );
}

/** The program has escaped all text, and the page's policy would run no script in any case. */
export function drawing(page: Output, label: string): SVGSVGElement {
  const source = merged(new TextDecoder().decode(page.bytes));
  // The parser of HTML is faster at it than that of XML, and runs no script here.
  const parsed = new DOMParser().parseFromString(source, "text/html").querySelector("svg");
  if (!parsed) throw new Error(`${page.name} is not a drawing`);
  const svg = document.adoptNode(parsed);
  svg.querySelector("title")?.remove();
  svg.setAttribute("role", "group");
  svg.setAttribute("aria-label", label);
  return svg;
}

export class Pager {
  private pages: Output[] = [];
  private index = 0;
  private readonly sheet = scrolling("The typeset page");
  private readonly number = make("input", { type: "number", min: "1", "aria-label": "Page" });
  private readonly count = make("span");
  private readonly back = button("Previous", () => this.turnTo(this.index - 1));
  private readonly forward = button("Next", () => this.turnTo(this.index + 1));
  private readonly turning = make("span", { class: "turning" });
  private readonly controls = byId("pager", HTMLElement);
  private readonly paper = new CSSStyleSheet();

  constructor() {
    const enlarge = button("Enlarge", () => {
      enlarge.ariaPressed = String(this.sheet.classList.toggle("enlarged"));
    });
    enlarge.ariaPressed = "false";
    this.sheet.classList.add("sheet");
    this.turning.append(this.back, this.number, this.count, this.forward);
    this.controls.append(
      this.turning,
      enlarge,
      button("Print", () => print()),
    );
    this.number.addEventListener("change", () => this.turnTo(this.number.valueAsNumber - 1));
    document.adoptedStyleSheets = [this.paper];
    addEventListener("beforeprint", () => this.layOnPaper());
    addEventListener("afterprint", () => byId("printed", HTMLElement).replaceChildren());
  }

  /** Stays at the same page if `keepPlace`. Returns what to show. */
  open(pages: Output[], keepPlace: boolean): HTMLElement {
    this.pages = pages;
    this.controls.hidden = false;
    this.turning.hidden = pages.length < 2;
    this.count.textContent = `of ${pages.length}`;
    this.number.max = String(pages.length);
    this.turnTo(keepPlace ? this.index : 0);
    const svg = this.sheet.querySelector("svg");
    const size = ["width", "height"].map((side) => svg?.getAttribute(side)).join(" ");
    this.paper.replaceSync(`@page { size: ${size}; margin: 0 }`);
    document.body.classList.add("paged");
    return this.sheet;
  }

  close(): void {
    this.pages = [];
    this.controls.hidden = true;
    this.paper.replaceSync("");
    document.body.classList.remove("paged");
  }

  private turnTo(wanted: number): void {
    this.index = Math.min(Math.max(Math.floor(wanted) || 0, 0), this.pages.length - 1);
    const page = this.pages[this.index];
    if (!page) return;
    this.sheet.replaceChildren(drawing(page, `Page ${this.index + 1} of ${this.pages.length}`));
    this.number.value = String(this.index + 1);
    // A disabled button would drop the keyboard's focus.
    this.back.ariaDisabled = String(this.index === 0);
    this.forward.ariaDisabled = String(this.index === this.pages.length - 1);
  }

  private layOnPaper(): void {
    const leaves = this.pages.map((page, i) => make("div", {}, drawing(page, `Page ${i + 1}`)));
    byId("printed", HTMLElement).replaceChildren(...leaves);
  }
}
