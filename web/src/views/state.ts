// One state from two properties, with its point on a chart and its figures in every formulation.

import { type Command, type Extras, joined } from "../command";
import { button, type Child, grid, make, row, scrolling } from "../dom";
import { boxField, type Choice, type Field, offer, selectField, textField } from "../field";
import { save } from "../files";
import { drawing } from "../pager";
import { textOf } from "../program";
import type { Outcome } from "../protocol";
import { among, capitalised, modelTitle } from "../registry";
import { pair, View } from "./view";

const COMPARED = ["t", "p", "v", "h", "s", "x"];
const CHART_PAPER = ["--paper", "150 x 185 mm"];
const BARE_NUMBER = /^[-−+]?[\d.,]+(e[-+]?\d+)?$/i;
const AIR = ["--barometer", "--altitude"];

interface Line {
  id: string;
  figure: string;
  unit: string;
}

interface Given {
  property: Field<HTMLSelectElement>;
  value: Field<HTMLInputElement>;
  unit: Field<HTMLSelectElement>;
}

/** The lines that `state` prints: an id, a figure, and then a unit or why there is no figure. */
function linesOf(outcome: Outcome): Line[] {
  const matches = [...textOf(outcome).matchAll(/^(\S+) +(\S+) *(.*)$/gm)];
  return matches.map(([, id = "", figure = "", unit = ""]) => ({ id, figure, unit }));
}

function typeset(figure: string): string {
  return figure === "-" ? "—" : figure.replace(/^-/, "−");
}

/** From the catalogue's notation, as c_p. */
function symbol(notation: string): HTMLElement {
  const [letter = "", below = ""] = notation.replace(/[{}\\]/g, "").split("_");
  return make("i", {}, letter, make("sub", {}, below));
}

function commandLine(args: string[]): HTMLElement {
  return make("code", { class: "line" }, `steamtab ${joined(args)}`);
}

export class StateView extends View {
  override readonly patience = 60;
  private readonly givens = ["First", "Second"].map((place) => ({
    property: this.add(selectField(`${place} property`)),
    value: this.add(textField(`${place} value`)),
    unit: this.add(selectField(`${place} unit`)),
  }));
  private readonly byHand = this.add(boxField("Interpolate in the textbook’s tables too"));
  private lastChanged: EventTarget | null = null;
  private readonly chart = selectField("Chart");

  async build(): Promise<void> {
    const { registry } = this.services;
    const properties = (await registry.list("properties")).map((at): Choice => [at.name, at.about]);
    const charts = (await registry.list("charts")).filter(({ keys }) => among("point", keys));
    for (const { property } of this.givens) offer(property, [...properties, ["", "By its unit"]]);
    offer(
      this.chart,
      charts.map((chart): Choice => [chart.name, chart.title]),
    );
    const barometer = textField("Barometer", "For gauge pressure, as 950 mbar");
    const datums = ["iir", "ashrae", "nbp", "triple"].map((id): Choice => [id, id]);
    const given = ({ property, value, unit }: Given) =>
      make("div", { class: "given" }, property.element, value.element, unit.element);
    this.form.append(
      ...this.givens.map(given),
      pair(await this.modelChooser(), await this.unitsChooser()),
      this.chart.element,
      this.byHand.element,
      this.further(
        this.add(barometer, "--barometer").element,
        this.chooser("--datum", "Datum of a refrigerant", "Its usual one", datums),
      ),
    );
  }

  async load(command: Command, extras: Extras): Promise<void> {
    // As in the program, `p=10 bar` may have come as two words.
    const words = command.words.join(" ").split(/ (?=[a-z]+ ?=)|(?<!=) (?=[-\d.])/i);
    const properties = await this.services.registry.list("properties");
    const flags = command.flags.filter((flag) =>
      properties.some(({ name }) => `--${name}` === flag.name),
    );
    const texts = [
      ...words.filter(Boolean),
      ...flags.map((at) => `${at.name.slice(2)}=${at.value ?? ""}`),
    ];
    for (const [i, { property, value, unit }] of this.givens.entries()) {
      const [, id = "", text = ""] = /^(?:(\w+) ?= ?)?(.*)/s.exec(texts[i] ?? "") ?? [];
      property.value = id.toLowerCase();
      value.value = text;
      unit.value = "";
    }
    const byHand = command.flag("--interpolate") === "textbook";
    this.byHand.value = byHand ? "yes" : "";
    const taken = [...flags.map(({ name }) => name), ...(byHand ? ["--interpolate"] : [])];
    this.loadFlags(command, "text", taken);
    this.chart.control.value = extras.chart ?? "";
    this.chart.control.selectedIndex = Math.max(this.chart.control.selectedIndex, 0);
    await this.follow(null);
  }

  protected override async follow(control: EventTarget | null): Promise<void> {
    this.lastChanged = control ?? this.lastChanged;
    const properties = await this.services.registry.list("properties", this.modelArgs());
    for (const { property, value, unit } of this.givens) {
      const own = properties.find(({ name }) => name === property.value);
      const [, number = "", typed = ""] = /^([-−+\d.,]*) ?(.*)$/.exec(value.value.trim()) ?? [];
      // A unit that is chosen takes the place of one that was typed, and the other way round.
      if (control === unit.control && number) value.value = number;
      const bare = control === unit.control || !typed || BARE_NUMBER.test(value.value.trim());
      const others = own?.units.split(", ").map((id): Choice => [id, id]) ?? [];
      offer(unit, [["", bare ? (own?.label ?? "") || "—" : "as typed"], ...others]);
      if (!bare) unit.value = "";
      value.hint.textContent = own?.label === "" ? "0 to 1, or with %" : "";
    }
  }

  protected override hasBareNumbers(): boolean {
    const bare = ({ property, value, unit }: Given) =>
      BARE_NUMBER.test(value.value.trim()) && !unit.value && property.value !== "x";
    return this.givens.some(bare);
  }

  args(): string[] {
    const byHand = this.byHand.value ? ["--interpolate", "textbook"] : [];
    return ["state", ...this.words(), ...this.flagArgs(), ...byHand];
  }

  override extras(): Extras {
    return this.chart.control.selectedIndex > 0 ? { chart: this.chart.value } : {};
  }

  override async present(command: Command, outcome: Outcome): Promise<Child | undefined> {
    if (command.format !== undefined) return undefined;
    const columns = await this.services.registry.list("columns", this.modelArgs());
    const lines = linesOf(outcome);
    const book = `@${command.flag("--interpolate") ?? ""}`;
    const both = lines.some(({ id }) => id.endsWith(book));
    const byHand = (id: string) => lines.find((line) => line.id === id + book)?.figure ?? "";
    const rows = lines
      .filter(({ id }) => !id.endsWith(book))
      .map(({ id, figure, unit }) => {
        const named = columns.find(({ name, kinds }) => name === id && among("state", kinds));
        const label = columns.find((column) => column.unit === unit)?.label ?? unit;
        const figures = [typeset(figure), ...(both ? [typeset(byHand(id))] : [])];
        return [named?.about ?? capitalised(id), symbol(named?.symbol ?? ""), ...figures, label];
      });
    const heads = ["Property", "Symbol", ...(both ? ["Exact", "Interpolated"] : ["Value"]), "Unit"];
    return scrolling("The state", grid(heads, rows, both ? [2, 3] : [2]));
  }

  override async accompany(command: Command, more: HTMLElement): Promise<void> {
    const [figure, comparison] = [make("figure"), make("section")];
    more.replaceChildren(figure, comparison);
    await Promise.all([this.draw(command, figure), this.compare(command, comparison)]);
  }

  /** A message about the pair mostly says which of the two is beyond its range. */
  protected fieldAbout(message: string, flag: string | undefined): Field | undefined {
    const ranged = /(\w+) (?:runs from|is never|is always)/.exec(message)?.[1];
    const blamed =
      this.fieldWarned(message) ??
      this.givens.find(({ value }) => !value.value.trim())?.value ??
      this.givens.find(({ property }) => property.value === ranged)?.value;
    const last = this.fields.find(({ control }) => control === this.lastChanged);
    return flag ? undefined : (blamed ?? last ?? this.givens[1]?.value);
  }

  /** A message about one value begins with its name, or quotes it or its unit. */
  protected override fieldWarned(note: string): Field | undefined {
    const quotes = [...note.matchAll(/'([^']+)'/g)].map(([, quote]) => quote);
    const about = ({ property, value, unit }: Given) => {
      const typed = value.value.trim();
      const spelled = unit.value || typed.replace(/^[-−+\d.,]+ ?/, "");
      const quoted = quotes.includes(typed) || quotes[0] === spelled;
      return quoted || note.startsWith(`${property.value}: `);
    };
    return this.givens.find(about)?.value;
  }

  protected override fieldOfFlag(flag: string): Field | undefined {
    return flag === "--interpolate" ? this.byHand : super.fieldOfFlag(flag);
  }

  private words(): string[] {
    const word = ({ property, value, unit }: Given) =>
      `${property.value}=${value.value.trim()} ${unit.value}`.trim().replace(/^=/, "");
    return this.givens.filter(({ value }) => value.value.trim()).map(word);
  }

  private async draw(command: Command, figure: HTMLElement): Promise<void> {
    const kept = ["--model", "--units", "--set", "--datum", ...AIR];
    const flags = command.flagArgs(({ name }) => kept.includes(name));
    const offered = [...this.chart.control.options].map((option) => option.value);
    let refusal = "";
    // A model of wet steam alone has only some of the charts.
    for (const kind of new Set([this.chart.value, ...offered])) {
      const chart = ["chart", kind, "--point", this.words().join(", "), ...flags];
      const args = [...chart, ...CHART_PAPER, "-o", "chart.svg"];
      const { outputs, messages } = await this.services.slowly(args);
      refusal ||= messages.join(" ");
      if (!outputs[0]) continue;
      const caption = make("figcaption", { class: "hint" }, commandLine(args));
      const keep = async () => {
        const outcome = await this.services.slowly([...chart, "-o", "chart.pdf"]);
        if (outcome.status < 2) save(outcome.outputs, "chart");
      };
      caption.prepend(row(button("Save as PDF", () => void keep().catch(reportError))));
      figure.append(drawing(outputs[0], "The state, marked on a chart"), caption);
      return;
    }
    figure.append(make("figcaption", { class: "hint" }, `No chart: ${refusal}`));
  }

  private async compare(command: Command, section: HTMLElement): Promise<void> {
    const models = await this.services.registry.list("models");
    const named = command.flag("--model")?.toLowerCase();
    const own = models.find(({ name }) => name === named) ?? models.find(({ usual }) => usual);
    const units = ["--units", command.flag("--units") ?? own?.units ?? ""];
    const args = ["state", ...this.words(), ...command.flagArgs(({ name }) => AIR.includes(name))];
    if (own?.substance && own.era) return;
    const rows: Child[][] = [];
    const lacking: HTMLElement[] = [];
    for (const model of models.filter(({ substance }) => substance === (own?.substance ?? ""))) {
      if (!section.isConnected) return;
      const outcome = await this.services.quickly([...args, ...units, "--model", model.name]);
      const lines = linesOf(outcome);
      const figure = (id: string) => typeset(lines.find((line) => line.id === id)?.figure ?? "-");
      const said = outcome.messages.map((text) => text.replace(/^note: /, "")).join(" ");
      if (said) lacking.push(make("li", {}, `${modelTitle(model)}: ${said}`));
      if (!outcome.status)
        rows.push([modelTitle(model) + (said ? "†" : ""), ...COMPARED.map(figure)]);
    }
    const properties = await this.services.registry.list("properties", units);
    const head = (id: string) => {
      const unit = properties.find(({ name }) => name === id)?.label;
      return unit ? `${id}, ${unit}` : id;
    };
    const table = grid(
      ["Model", ...COMPARED.map(head)],
      rows,
      COMPARED.map((_, i) => i + 1),
    );
    const summary = make("summary", {}, "Those that give no such state, and cautions (†)");
    section.append(
      make("h3", {}, "In every formulation"),
      scrolling("The state in every formulation", table),
      ...(lacking.length ? [make("details", {}, summary, make("ul", {}, ...lacking))] : []),
      make("p", { class: "hint" }, commandLine([...args, ...units, "--model", "MODEL"])),
    );
  }
}
