// A whole book, from a built-in one or the user's own file: its design, its tables and its charts.

import { type BookText, entryOf, type Section } from "../book_text";
import { button, type Child, folded, make, row } from "../dom";
import { allow, boxField, type Choice, selectField, textField } from "../field";
import { FileField } from "../files";
import { among, capitalised, exampleKeys } from "../registry";
import { FileView, type KeyPlace } from "./file";
import { pair } from "./view";

const PARTS = ["table", "chart", "states"];

/** What a part keeps when it becomes another kind. */
const COMMON_KEYS = "title, number, model, constants, datum, units, style, appendix, note";

export class BookView extends FileView {
  protected readonly ofCycles = false;
  /** The parts whose fields are unfolded, as "table saturated". */
  private readonly unfolded = new Set<string>();
  private readonly logo = this.add(
    new FileField("Logo", "", (files) => {
      for (const [name, bytes] of files) {
        this.attached.set(name, bytes);
        this.edit((text) => text.set("book", "", "logo", name));
      }
    }),
  );

  protected async shape(text: BookText): Promise<Child[]> {
    const { registry } = this.services;
    const chooser = async (label: string, what: "styles" | "papers") => {
      const names = (await registry.list(what)).map(({ name }): Choice => [name, name]);
      const field = selectField(label, [["", "The usual"], ...names]);
      return this.settingField(field, text, label.toLowerCase());
    };
    const logo = this.setting(text, "logo");
    const unlogo = () => this.edit((changed) => changed.set("book", "", "logo", ""));
    this.logo.hint.textContent = logo || "A PNG or JPEG";
    const parts = text.sections.filter(({ name }) => PARTS.includes(name));
    const listed: HTMLElement[] = [];
    for (const part of parts) listed.push(await this.shapePart(text, part, parts));
    return [
      this.keyField(textField("Title"), text, ["book", "", "title"]),
      pair(
        ...(await this.unitsAndLanguage(text)),
        await chooser("Paper", "papers"),
        await chooser("Style", "styles"),
        this.logo.element,
        logo ? row(button("Remove the logo", unlogo)) : "",
      ),
      this.settingField(boxField("Decimal comma"), text, "decimal_comma"),
      make("h3", {}, "Tables and charts"),
      make("div", { class: "parts" }, ...listed),
      row(
        button("Add a table", () => void this.addPart(text, "table")),
        button("Add a chart", () => void this.addPart(text, "chart")),
      ),
    ];
  }

  /** The flags that tell the program's lists a part's model and units. */
  private conditions(text: BookText, part?: Section): string[] {
    return ["model", "units"].flatMap((key) => {
      const value = entryOf(part, key)?.value ?? this.setting(text, key);
      return value ? [`--${key}`, value] : [];
    });
  }

  /** A key such as p.us stands for p when the units are us, and is then the one to edit. */
  private place(text: BookText, part: Section, key: string): KeyPlace {
    const own = `${key}.${entryOf(part, "units")?.value ?? this.setting(text, "units")}`;
    return [part.name, part.id, entryOf(part, own) ? own : key];
  }

  private async shapePart(text: BookText, part: Section, parts: Section[]): Promise<HTMLElement> {
    const kind = entryOf(part, "kind")?.value ?? part.id;
    const kinds = await this.services.registry.list(part.name === "chart" ? "charts" : "kinds");
    const usual = kinds.find(({ name }) => name === kind)?.title ?? part.id;
    const title = entryOf(part, this.place(text, part, "title")[2])?.value ?? usual;
    const heading = textField("Heading");
    heading.control.placeholder = usual;
    const fields = [this.keyField(heading, text, this.place(text, part, "title"))];
    if (part.name !== "states") {
      const choices = kinds.map((at): Choice => [at.name, at.title]);
      fields.push(await this.kindField(text, part, kind, choices));
      fields.push(...(await this.gridFields(text, part, kind)));
    }
    if (part.name !== "chart") {
      const columns = textField("Columns", "Ids, each with a unit if you like: t, p[psig], h_g");
      columns.control.placeholder = "The usual ones";
      fields.push(this.keyField(columns, text, this.place(text, part, "columns")));
    }
    const id = `${part.name} ${part.id}`;
    const summary = `${part.name === "chart" ? "Chart" : "Table"}: ${title}`;
    const element = folded(summary, ...fields, this.partButtons(part, parts));
    element.dataset.id = id;
    element.open = this.unfolded.has(id);
    element.addEventListener("toggle", () => this.unfolded[element.open ? "add" : "delete"](id));
    return element;
  }

  private partButtons(part: Section, parts: Section[]): HTMLElement {
    const at = parts.indexOf(part);
    const now = (text: BookText, section?: Section) =>
      section && text.section(section.name, section.id);
    const exchange = (first: number) => () =>
      this.edit((text) => {
        const [earlier, later] = [now(text, parts[first]), now(text, parts[first + 1])];
        if (earlier && later) text.exchange(earlier, later);
      });
    const remove = () =>
      this.edit((text) => {
        for (const name of part.name === "states" ? ["states", "steps"] : [part.name]) {
          const section = text.section(name, part.id);
          if (section) text.remove(section);
        }
      });
    const buttons = [
      [button("Move up", exchange(at - 1)), at > 0],
      [button("Move down", exchange(at)), at < parts.length - 1],
      [button("Remove", remove), parts.length > 1],
    ] as const;
    return row(...buttons.filter(([, possible]) => possible).map(([made]) => made));
  }

  /** For each kind that the model can make, the keys that it begins with. */
  private async beginnings(name: string, flags: string[]) {
    const { registry } = this.services;
    const found = new Map<string, Map<string, string>>();
    for (const at of name === "chart" ? await registry.list("drawings", flags) : [])
      found.set(at.name, exampleKeys(at.example));
    for (const at of name === "table" ? await registry.list("grids", flags) : []) {
      const keys = found.get(at.name) ?? new Map<string, string>();
      found.set(at.name, keys.set(at.keys.replace(/,.*/, ""), at.example));
    }
    return found;
  }

  private async kindField(text: BookText, part: Section, kind: string, choices: Choice[]) {
    const field = selectField("Kind", choices);
    const beginnings = await this.beginnings(part.name, this.conditions(text, part));
    const { name, id } = part;
    field.value = kind;
    if (beginnings.size) allow(field, [...beginnings.keys()]);
    const write = (changed: BookText) => {
      for (const { key } of changed.section(name, id)?.entries ?? [])
        if (!among(key.replace(/\..*/, ""), `kind, ${COMMON_KEYS}`)) changed.set(name, id, key, "");
      changed.set(name, id, "kind", field.value);
      for (const [key, value] of beginnings.get(field.value) ?? [])
        changed.set(name, id, key, value);
    };
    const line = (now: BookText) => entryOf(now.section(name, id), "kind")?.start;
    return this.bind(field, { write, line, reshapes: true });
  }

  private async gridFields(text: BookText, part: Section, kind: string): Promise<HTMLElement[]> {
    const { registry } = this.services;
    const columns = await registry.list("columns");
    const label = (id: string) => columns.find(({ name }) => name === id)?.about ?? capitalised(id);
    if (part.name === "chart") {
      const keys = (await registry.list("charts")).find(({ name }) => name === kind)?.keys ?? "";
      return keys
        .split(", ")
        .filter((key) => key && key !== "states")
        .map((key) => this.keyField(textField(label(key)), text, this.place(text, part, key)));
    }
    const grids = await registry.list("grids", this.conditions(text, part));
    return grids
      .filter(({ name }) => name === kind)
      .map(({ keys, example, second }) => {
        const ids = keys.split(", ");
        const has = (id: string) => entryOf(part, this.place(text, part, id)[2]);
        const key = ids.find(has) ?? ids[0] ?? "";
        const points = textField(label(key), "Values, start:stop:step, a unit");
        const axis = make("div", { class: "axis" });
        axis.append(this.keyField(points, text, this.place(text, part, key)));
        if (second)
          axis.append(
            this.keyChooser(
              part,
              key,
              ids.map((id) => [id, label(id)]),
              [example, second],
            ),
          );
        return axis;
      });
  }

  /** The points of one quantity are not those of another, so an example takes their place. */
  private keyChooser(part: Section, key: string, choices: Choice[], examples: string[]) {
    const field = selectField("By", choices);
    field.value = key;
    const write = (text: BookText) => {
      for (const entry of text.section(part.name, part.id)?.entries ?? [])
        if (entry.key.replace(/\..*/, "") === key) text.set(part.name, part.id, entry.key, "");
      text.set(part.name, part.id, field.value, examples[field.control.selectedIndex] ?? "");
    };
    return this.bind(field, { write, line: () => undefined, reshapes: true });
  }

  private async addPart(before: BookText, name: string): Promise<void> {
    const [first] = await this.beginnings(name, this.conditions(before));
    const [kind, keys] = first ?? [name === "chart" ? "ts" : "saturated", []];
    this.edit((text) => {
      const id = text.freeId(name);
      this.unfolded.add(`${name} ${id}`);
      text.set(name, id, "kind", kind);
      for (const [key, value] of keys) text.set(name, id, key, value);
    });
  }
}
