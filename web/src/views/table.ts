// One table or one chart, typeset.

import type { Command } from "../command";
import { make } from "../dom";
import { allow, boxField, type Choice, type Field, offer, selectField, textField } from "../field";
import { among, capitalised, exampleKeys } from "../registry";
import { pair, View } from "./view";

const GRID_HINT = "Values, start:stop:step, a unit";

const CHART_HINTS: Record<string, string> = {
  point: "As p=10 bar, t=300 C",
  column: "An id, as cp or h_fg",
  models: "As peabody, goodenough",
};

/** One grid of the kind: the key that it goes by, if there is a choice, and its points. */
interface Axis {
  key: Field<HTMLSelectElement>;
  points: Field<HTMLInputElement>;
  /** One for each key. */
  examples: string[];
}

export class TableView extends View {
  /** Its value is the subcommand and its word, as "table saturated". */
  private readonly kind = this.add(selectField("Kind"));
  private readonly columns = this.add(textField("Columns"), "--columns");
  private readonly ticks = make("div", { class: "ticks", role: "group", "aria-label": "Columns" });
  private readonly picker = make("details", {}, make("summary", {}, "Choose columns"), this.ticks);
  private readonly grids = make("div");
  private axes: Axis[] = [];

  async build(): Promise<void> {
    const { registry } = this.services;
    const choices = async (subcommand: string, what: "kinds" | "charts") =>
      (await registry.list(what)).map((at): Choice => [`${subcommand} ${at.name}`, at.title]);
    offer(this.kind, [...(await choices("table", "kinds")), ...(await choices("chart", "charts"))]);
    this.columns.control.placeholder = "The usual ones";
    this.columns.hint.textContent = "Ids, each with a unit if you like: t, p[psig], h_g";
    this.form.append(
      this.kind.element,
      pair(await this.modelChooser(), await this.unitsChooser()),
      this.grids,
      this.columns.element,
      this.picker,
      pair(...(await this.pageChoosers()), this.shownAs),
      this.further(
        this.add(textField("Title"), "--title").element,
        this.add(textField("Number", "Such as A-4"), "--number").element,
        this.add(textField("Decimals", "By column, as h: 1, s: 3"), "--decimals").element,
        this.add(boxField("Decimal comma"), "--decimal-comma").element,
      ),
    );
  }

  async load(command: Command): Promise<void> {
    this.kind.value = `${command.name} ${command.words[0] ?? command.flag("--kind") ?? ""}`;
    await this.offerFormats(command.name);
    const usual = command.name === "table" ? "text" : "svg";
    // The grids depend on the model and the units.
    this.loadFlags(
      command,
      usual,
      command.flags.map(({ name }) => name),
    );
    await this.layAxes(false);
    const taken = ["--kind"];
    for (const { key, points } of this.axes) {
      const keys = [...key.control.options].map((option) => option.value);
      key.value = keys.find((id) => command.flag(`--${id}`) !== undefined) ?? key.value;
      points.value = command.flag(`--${key.value}`) ?? "";
      taken.push(`--${key.value}`);
    }
    this.loadFlags(command, usual, taken);
    this.labelAxes();
    await this.allowKinds();
    await this.layTicks();
  }

  protected override async follow(control: EventTarget | null): Promise<void> {
    if (control instanceof HTMLInputElement && this.ticks.contains(control)) {
      this.tick(control);
      return;
    }
    const remodelled = control === this.flags.get("--model")?.control;
    const lost = remodelled && !(await this.allowKinds());
    if (lost) this.kind.value = "table saturated";
    if (control === this.kind.control || lost) {
      this.columns.value = "";
      await this.offerFormats(this.subject[0] ?? "");
    }
    // The points of one quantity are not those of another, nor is its column their argument.
    for (const axis of this.axes) {
      if (control !== axis.key.control) continue;
      axis.points.value = exampleOf(axis);
      const rest = this.chosen().filter((item) => idOf(item) !== axis.key.value);
      if (rest.length && this.axes.length === 1)
        this.columns.value = [axis.key.value, ...rest].join(", ");
    }
    if (control instanceof HTMLSelectElement && !this.grids.contains(control))
      await this.layAxes(control !== this.kind.control && !lost);
    if (remodelled) await this.dropLackingColumns();
    this.labelAxes();
    await this.layTicks();
  }

  args(): string[] {
    const [subcommand = ""] = this.subject;
    const grids = this.axes
      .filter(({ points }) => points.value.trim())
      .flatMap(({ key, points }) => [`--${key.value}`, points.value.trim()]);
    return [...this.subject, ...grids, ...this.flagArgs(), ...this.formatArgs(subcommand, "text")];
  }

  protected override hasBareNumbers(): boolean {
    return this.axes.some(({ points }) => /(\d|triple|critical|auto)$/.test(points.value.trim()));
  }

  protected override fieldOfFlag(flag: string): Field | undefined {
    const keyed = ({ key }: Axis) =>
      [...key.control.options].some((at) => flag === `--${at.value}`);
    return this.axes.find(keyed)?.points ?? super.fieldOfFlag(flag);
  }

  protected fieldAbout(message: string, flag: string | undefined): Field | undefined {
    const empty = this.axes.find(({ points }) => !points.value.trim())?.points;
    if (flag) return undefined;
    if (empty && /needs a (grid|column)/.test(message)) return empty;
    return /\b(steps|grids?)\b/.test(message) ? this.axes.at(-1)?.points : this.kind;
  }

  /** Only what the model can make may be chosen. Returns whether the present kind is such. */
  private async allowKinds(): Promise<boolean> {
    const { registry } = this.services;
    const kinds = [
      ...(await registry.list("grids", this.modelArgs())).map(({ name }) => `table ${name}`),
      ...(await registry.list("drawings", this.modelArgs())).map(({ name }) => `chart ${name}`),
    ];
    if (kinds.length) allow(this.kind, kinds);
    return kinds.includes(this.kind.value);
  }

  private async dropLackingColumns(): Promise<void> {
    const given = await this.services.registry.list("columns", this.modelArgs());
    const kept = (item: string) => item.includes("@") || given.some((at) => at.name === idOf(item));
    this.columns.value = this.chosen().filter(kept).join(", ");
  }

  private get subject(): string[] {
    return this.kind.value.split(" ").filter(Boolean);
  }

  /** With `keep`, a grid that the user has typed stays, and an example follows the units. */
  private async layAxes(keep: boolean): Promise<void> {
    const [subcommand, kind] = this.subject;
    const { registry } = this.services;
    const ofKind = async (flags: string[]) =>
      (await registry.list("grids", flags)).filter(
        (at) => subcommand === "table" && at.name === kind,
      );
    const own = await ofKind(this.modelArgs());
    // If the model cannot make this kind, the grids stay, and the program says why.
    const chart = (await registry.list("charts")).find(
      (at) => subcommand === "chart" && at.name === kind,
    );
    // A chart's keys are laid out as grids are; a set of states can come only from a book file.
    const chartKeys = chart?.keys.split(/,\s*/).filter((key) => key !== "states");
    const drawn = (await registry.list("drawings", this.modelArgs())).find(
      (at) => at.name === kind,
    );
    const begun = exampleKeys(drawn?.example ?? "");
    const grids =
      chartKeys?.map((key) => ({ keys: key, example: begun.get(key) ?? "", second: "" })) ??
      (own.length ? own : await ofKind([]));
    if (keep && grids.length === this.axes.length) {
      for (const [i, axis] of this.axes.entries()) {
        const untouched = axis.points.value === exampleOf(axis);
        axis.examples = [grids[i]?.example ?? "", grids[i]?.second ?? ""];
        if (untouched && !exampleOf(axis)) axis.key.control.selectedIndex = 0;
        if (untouched) axis.points.value = exampleOf(axis);
      }
      return;
    }
    const names = await registry.list("columns");
    const name = (id: string) =>
      names.find((column) => column.name === id)?.about ?? capitalised(id);
    this.fields = this.fields.filter(({ element }) => !this.grids.contains(element));
    this.axes = grids.map(({ keys, example, second }, i) => {
      const ids = keys.split(/,\s*/).map((id): Choice => [id, name(id)]);
      const key = selectField(i === grids.length - 1 ? "Rows by" : "Across by", ids);
      const points = this.add(textField("", chart ? "" : GRID_HINT));
      key.element.hidden = ids.length < 2;
      points.value = example;
      if (chart) points.control.placeholder = CHART_HINTS[keys] ?? "Values, then a unit";
      return { key, points, examples: [example, second] };
    });
    const line = (at: Axis) => make("div", { class: "axis" }, at.points.element, at.key.element);
    this.grids.replaceChildren(...this.axes.map(line));
  }

  private labelAxes(): void {
    for (const { key, points, examples } of this.axes) {
      points.label.textContent = key.control.selectedOptions[0]?.text ?? "";
      for (const [i, option] of [...key.control.options].entries())
        option.disabled = i > 0 && !examples[i];
    }
  }

  private chosen(): string[] {
    const items = this.columns.value.split(/,(?![^[]*\])/);
    return items.map((item) => item.trim()).filter(Boolean);
  }

  private async layTicks(): Promise<void> {
    const [subcommand, kind = ""] = this.subject;
    const all = await this.services.registry.list("columns", this.modelArgs());
    const ids = this.chosen().map(idOf);
    const ticks = all
      .filter(({ kinds }) => among(kind, kinds))
      .map(({ name, about }) => {
        const box = make("input", { type: "checkbox", value: name });
        box.checked = ids.includes(name);
        return make("label", {}, box, about);
      });
    this.ticks.replaceChildren(...ticks);
    this.picker.hidden = this.columns.element.hidden = subcommand !== "table";
  }

  /** The first column of a one-way table is its argument. */
  private tick({ value, checked }: HTMLInputElement): void {
    const items = this.chosen().filter((item) => idOf(item) !== value);
    const argument = this.axes.length === 1 ? this.axes[0]?.key.value : undefined;
    if (checked && !items.length && argument && argument !== value) items.push(argument);
    this.columns.value = [...items, ...(checked ? [value] : [])].join(", ");
    for (const box of this.ticks.querySelectorAll("input"))
      box.checked = this.chosen().map(idOf).includes(box.value);
  }
}

function exampleOf({ key, examples }: Axis): string {
  return examples[key.control.selectedIndex] ?? "";
}

function idOf(item: string): string {
  return item.replace(/\s*\[.*/s, "");
}
