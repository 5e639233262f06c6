// A cycle, from one of the worked examples: its states and its steps as rows.

import { type BookText, type Entry, entryOf, type Section } from "../book_text";
import { Command } from "../command";
import { button, type Child, make, row } from "../dom";
import { type Choice, type Field, selectField, textField } from "../field";
import { FileView } from "./file";
import { pair } from "./view";

/** On the screen the pages are small, so that the table and the chart are seen together. */
const SCREEN_PAPER = "190 x 135 mm";

/** A state's line begins with a property; any other line of [states] is a key of its table. */
const STATE_LINE = /^\w+\s*=/;

function isState({ key, value }: Entry): boolean {
  return STATE_LINE.test(value) && !["title", "note"].includes(key);
}

export class CycleView extends FileView {
  override readonly showsEveryPage = true;
  protected readonly ofCycles = true;

  override forScreen(command: Command): Command {
    const paged = !command.flag("--paper") && (command.format ?? "svg") === "svg";
    return paged ? new Command([...command.args, "--paper", SCREEN_PAPER]) : command;
  }

  protected async shape(text: BookText): Promise<Child[]> {
    const { registry } = this.services;
    const states = text.section("states");
    const settings = pair(...(await this.unitsAndLanguage(text)));
    if (!states) return [settings];
    const properties = await registry.list("properties");
    const ids = [...properties.map(({ name }) => name), "efficiency"];
    const devices = (await registry.list("devices")).map(({ name }): Choice => [name, name]);
    const steps = text.section("steps", states.id);
    const stateRows = states.entries.filter(isState).map((at) => this.stateRow(states, at, ids));
    const stepRows = steps?.entries.map((at) => this.stepRow(steps, at, devices)) ?? [];
    return [
      make("h3", {}, "States"),
      make("p", { class: "hint" }, "A value has its unit, or is another state’s, as p2 or 0.9*p2."),
      make("div", { class: "rows" }, ...stateRows),
      row(button("Add a state", () => this.edit((changed) => addState(changed, states.id)))),
      make("h3", {}, "Steps"),
      make("div", { class: "rows" }, ...stepRows),
      row(button("Add a step", () => this.edit((changed) => addStep(changed, states.id)))),
      settings,
    ];
  }

  private stateRow(section: Section, entry: Entry, ids: string[]): HTMLElement {
    const items = entry.value.split(/,\s*(?=\w+\s*=)/);
    const name = textField(`Name of state ${entry.key}`);
    const choices = ids.map((id): Choice => [id, id]);
    const givens = ["First", "Second"].map((place, i) => {
      const [, id = "", written = ""] = /^(\w+)\s*=\s*(.*)/.exec(items[i] ?? "") ?? [];
      const property = selectField(`${place} property of state ${entry.key}`, choices);
      const value = textField(`${place} value of state ${entry.key}`);
      property.value = id || "t";
      value.value = written;
      return { property, value };
    });
    const line = () => {
      // The first is written even while it is empty, or the line would cease to be a state's.
      const filled = givens.filter(({ value }, i) => !i || value.value.trim());
      const own = filled.map(({ property, value }) => `${property.value}=${value.value.trim()}`);
      return [...own, ...items.slice(2)].join(", ");
    };
    const fields = givens.flatMap(({ property, value }) => [property, value]);
    return this.entryRow("state", section, entry, [name, ...fields], line);
  }

  private stepRow(section: Section, entry: Entry, devices: Choice[]): HTMLElement {
    const [, kind = "", written = ""] = /^(\S*)\s*(.*)/.exec(entry.value) ?? [];
    const name = textField(`Name of step ${entry.key}`);
    const device = selectField(`Device of step ${entry.key}`, devices);
    const route = textField(`States of step ${entry.key}`);
    device.value = kind;
    route.value = written;
    route.control.placeholder = "1 -> 2";
    const line = () => `${device.value} ${route.value.trim()}`;
    return this.entryRow("step", section, entry, [name, device, route], line);
  }

  /** The first field is the entry's key. The entry is found again by its place. */
  private entryRow(
    what: string,
    section: Section,
    entry: Entry,
    fields: Field[],
    line: () => string,
  ) {
    const index = section.entries.indexOf(entry);
    const now = (text: BookText) => text.section(section.name, section.id)?.entries[index];
    const [name] = fields;
    if (name) name.value = entry.key;
    const write = (text: BookText) => {
      const own = now(text);
      const key = name?.value.replace(/^[\s;#[]+|=/g, "").trim() ?? "";
      if (own) text.rewrite(own, key || own.key, line());
    };
    const remove = button("×", () =>
      this.edit((text) => {
        const own = now(text);
        if (own) text.rewrite(own, own.key, undefined);
      }),
    );
    remove.ariaLabel = `Remove ${what} ${entry.key}`;
    // A message goes to the field that was last changed, if that is in this row; else to the last.
    let blamed = fields.at(-1);
    const elements = fields.map((field) => {
      for (const event of ["input", "change"])
        field.control.addEventListener(event, () => (blamed = field));
      const own = (text: BookText) => (field === blamed ? now(text)?.start : undefined);
      return this.bind(field, { write, line: own });
    });
    const messages = fields.flatMap(({ message, warning }) => [message, warning]);
    return make("div", { class: `entry ${what}` }, ...elements, remove, ...messages);
  }
}

function lastNames(text: BookText, id: string): string[] {
  return (text.section("states", id)?.entries ?? []).filter(isState).map(({ key }) => key);
}

/** The new state begins as a copy of the last one. */
function addState(text: BookText, id: string): void {
  const section = text.section("states", id);
  const names = lastNames(text, id);
  let number = names.length + 1;
  while (entryOf(section, String(number))) number++;
  const last = names.at(-1);
  const line = last === undefined ? "p=1 bar, x=1" : `p=p(${last}), h=h(${last})`;
  if (section) text.insert(section, String(number), line);
}

function addStep(text: BookText, id: string): void {
  const [from = "1", to = "2"] = lastNames(text, id).slice(-2);
  let number = (text.section("steps", id)?.entries.length ?? 0) + 1;
  while (entryOf(text.section("steps", id), `step ${number}`)) number++;
  text.set("steps", id, `step ${number}`, `pipe ${from} -> ${to}`);
}
