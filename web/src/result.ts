// What a command gave, in the element #result, and its notes under it.

import { byId, type Child, make, scrolling } from "./dom";
import { baseName } from "./files";
import { drawing, Pager } from "./pager";
import type { Outcome, Output } from "./protocol";

const MOST_SHOWN = 500_000;

/** How many of a result's typeset pages are on the screen at once. */
export type Paging = "none" | "one" | "all";

function isPage({ bytes }: Output): boolean {
  return new TextDecoder().decode(bytes.subarray(0, 16)) === '<svg xmlns="http';
}

function textBlock(output: Output, named: boolean): Child[] {
  const { bytes } = output;
  const whole = bytes.length <= MOST_SHOWN;
  const end = whole ? bytes.length : bytes.lastIndexOf(10, MOST_SHOWN) + 1;
  const text = new TextDecoder().decode(bytes.subarray(0, end));
  const name = baseName(output.name);
  return [
    ...(named ? [make("h3", {}, name)] : []),
    scrolling(name || "Output", make("pre", {}, text)),
    ...(whole
      ? []
      : [make("p", { class: "hint" }, "This is its beginning. Save it for the rest.")]),
  ];
}

export class Result {
  private readonly element = byId("result", HTMLElement);
  private readonly notes = byId("notes", HTMLElement);
  private readonly pager = new Pager();

  /** Pages are drawn only if they were asked for, so that no user's text is taken for one. */
  show(outcome: Outcome, paging: Paging, keepPlace: boolean, own?: Child): void {
    const pages = paging !== "none" ? outcome.outputs.filter(isPage) : [];
    const texts = outcome.outputs.filter((output) => !pages.includes(output));
    const blocks = own ? [own] : texts.flatMap((text) => textBlock(text, texts.length > 1));
    const turned = paging === "one" && pages.length > 0;
    const leaf = (page: Output, i: number) =>
      make("div", { class: "sheet" }, drawing(page, `Page ${i + 1}`));
    if (!turned) this.pager.close();
    this.element.replaceChildren(
      ...(turned ? [this.pager.open(pages, keepPlace)] : pages.map(leaf)),
      ...blocks,
    );
    this.notes.replaceChildren(...outcome.messages.map((note) => make("li", {}, note)));
  }

  /** No figure is left standing that the command shown would not give. */
  tell(message: string): void {
    this.pager.close();
    this.element.replaceChildren(make("p", { class: "nothing" }, message));
    this.notes.replaceChildren();
  }
}
