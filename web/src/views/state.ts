// One state from two properties, with its point on a chart and its figures in every formulation.

import { type Command, type Extras, joined } from "../command";
import { type Child, grid, make, scrolling } from "../dom";
import { type Choice, type Field, offer, selectField, textField } from "../field";
import { drawing } from "../pager";
import { textOf } from "../program";
import type { Outcome } from "../protocol";
import { among, modelTitle } from "../registry";
import { pair, View } from "./view";

const COMPARED = ["t", "p", "v", "h", "s", "x"];
const CHART_PAGE = ["--paper", "150 x 185 mm", "-o", "chart.svg"];
const AIR = ["--barometer", "--altitude"];

interface Line {
  id: string;
  figure: string;
  unit: string;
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
  }));
  private lastTyped: EventTarget | null = null;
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
    this.form.append(
      ...this.givens.map(({ property, value }) => pair(property.element, value.element)),
      pair(await this.modelChooser(), await this.unitsChooser()),
      this.chart.element,
      this.further(this.add(barometer, "--barometer").element),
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
    for (const [i, { property, value }] of this.givens.entries()) {
      const [, id = "", text = ""] = /^(?:(\w+) ?= ?)?(.*)/s.exec(texts[i] ?? "") ?? [];
      property.value = id.toLowerCase();
      value.value = text;
    }
    this.loadFlags(
      command,
      "text",
      flags.map(({ name }) => name),
    );
    this.chart.control.value = extras.chart ?? "";
    this.chart.control.selectedIndex = Math.max(this.chart.control.selectedIndex, 0);
    await this.follow(null);
  }

  override async follow(control: EventTarget | null): Promise<void> {
    this.lastTyped = control;
    const properties = await this.services.registry.list("properties", this.modelArgs());
    for (const { property, value } of this.givens) {
      const unit = properties.find(({ name }) => name === property.value)?.label;
      value.hint.textContent =
        unit === "" ? "0 to 1, or with %" : unit ? `In ${unit}, or name any unit` : "With its unit";
    }
  }

  args(): string[] {
    return ["state", ...this.words(), ...this.flagArgs()];
  }

  override extras(): Extras {
    return this.chart.control.selectedIndex > 0 ? { chart: this.chart.value } : {};
  }

  override async present(command: Command, outcome: Outcome): Promise<Child | undefined> {
    if (command.format !== undefined) return undefined;
    const columns = await this.services.registry.list("columns", this.modelArgs());
    const rows = linesOf(outcome).map(({ id, figure, unit }) => {
      const named = columns.find(({ name, kinds }) => name === id && among("state", kinds));
      const label = columns.find((column) => column.unit === unit)?.label ?? unit;
      return [named?.about ?? id, symbol(named?.symbol ?? ""), typeset(figure), label];
    });
    return scrolling("The state", grid(["Property", "Symbol", "Value", "Unit"], rows, [2]));
  }

  override async accompany(command: Command, more: HTMLElement): Promise<void> {
    const [figure, comparison] = [make("figure"), make("section")];
    more.replaceChildren(figure, comparison);
    await Promise.all([this.draw(command, figure), this.compare(command, comparison)]);
  }

  /** A message about one value quotes it; one about the pair goes to the value last changed. */
  protected fieldAbout(message: string, flag: string | undefined): Field | undefined {
    const blamed = this.givens.find(({ value }) => {
      const text = value.value.trim();
      const quoted = [...message.matchAll(/'([^']+)'/g)].some(([, part = ""]) =>
        text.includes(part),
      );
      return !text || quoted;
    });
    const last = this.givens.find(({ value }) => value.control === this.lastTyped);
    return flag ? undefined : (blamed ?? last ?? this.givens[1])?.value;
  }

  private words(): string[] {
    return this.givens
      .filter(({ value }) => value.value.trim())
      .map(({ property, value }) => `${property.value}=${value.value.trim()}`.replace(/^=/, ""));
  }

  private async draw(command: Command, figure: HTMLElement): Promise<void> {
    const kept = ["--model", "--units", "--set", ...AIR];
    const flags = command.flagArgs(({ name }) => kept.includes(name));
    const offered = [...this.chart.control.options].map((option) => option.value);
    let refusal = "";
    // A model of wet steam alone has only some of the charts.
    for (const kind of new Set([this.chart.value, ...offered])) {
      const args = ["chart", kind, "--point", this.words().join(", "), ...flags, ...CHART_PAGE];
      const { outputs, messages } = await this.services.slowly(args);
      refusal ||= messages.join(" ");
      if (!outputs[0]) continue;
      const caption = make("figcaption", { class: "hint" }, commandLine(args));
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
