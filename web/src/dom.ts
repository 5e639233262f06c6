// Making elements. A string among the children is always text.

export type Child = Node | string;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function button(label: string, action: () => void): HTMLButtonElement {
  const element = make("button", { type: "button" }, label);
  element.addEventListener("click", action);
  return element;
}

export function row(...children: Child[]): HTMLElement {
  return make("div", { class: "row" }, ...children);
}

export function folded(summary: Child, ...children: Child[]): HTMLDetailsElement {
  return make("details", {}, make("summary", {}, summary), ...children);
}

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no #${id}`);
  return element;
}

/** What scrolls must be within the keyboard's reach. */
export function scrolling(label: string, ...children: Child[]): HTMLElement {
  const attributes = { class: "scroll", role: "group", tabindex: "0", "aria-label": label };
  return make("div", attributes, ...children);
}

/** The first cell of each row is its heading. `figures` are the columns to set flush right. */
export function grid(heads: string[], rows: Child[][], figures: number[]): HTMLTableElement {
  const kind = (i: number) => ({ class: figures.includes(i) ? "figure" : "" });
  const cell = (child: Child, i: number) =>
    i ? make("td", kind(i), child) : make("th", { scope: "row" }, child);
  const top = heads.map((head, i) => make("th", { scope: "col", ...kind(i) }, head));
  const body = rows.map((cells) => make("tr", {}, ...cells.map(cell)));
  return make("table", {}, make("thead", {}, make("tr", {}, ...top)), make("tbody", {}, ...body));
}
