// A plant's log, to which properties are added. The user picks its columns from its first rows.

import { Command } from "../command";
import { grid, make, scrolling } from "../dom";
import { type Choice, type Field, offer, selectField, textField } from "../field";
import { textOf } from "../program";
import { SourceView } from "./source";
import { pair, type Services } from "./view";

const SAMPLE =
  "Time,Pressure [bar g],Temperature [°C]\n06:00,10,250\n07:00,10.4,256\n08:00,9.7,243\n";

/** What stands in for a column of temperatures, or of pressures, in a log of saturated states. */
const SATURATED: Choice[] = [
  ["x=1", "None: dry saturated vapor"],
  ["x=0", "None: boiling liquid"],
];

/** A column, as `states --glance` tells of it. */
type Column = Record<
  "place" | "heading" | "property" | "unit" | "first" | "second" | "third",
  string
>;

/** "barg" is bar and gauge; but the g of "mmHg" is mercury's. */
function baseAndSense(id: string): [base: string, sense: string] {
  const [, base = id, mark = ""] = /^(.*?) ?(vac|(?<!H)g|(?<=psi)a)$/.exec(id) ?? [];
  return [base, mark === "g" ? "gauge" : mark === "vac" ? "vacuum" : "absolute"];
}

export class LogView extends SourceView {
  private readonly glimpse = make("div", { class: "glimpse" });
  private readonly picks = [
    ["p", "Pressure"],
    ["t", "Temperature"],
  ].map(([id = "", name = ""]) => ({
    id,
    column: this.add(selectField(`${name} column`)),
    unit: this.add(selectField(`${name} unit`)),
  }));
  private readonly sense = this.add(
    selectField("Gauge or absolute", [
      ["absolute", "Absolute"],
      ["gauge", "Gauge"],
      ["vacuum", "Vacuum"],
    ]),
  );
  private readonly given = this.add(
    textField("Given", "Other properties, or several points: p=PI-101 [bar g], h=#4"),
    "--given",
  );

  constructor(services: Services) {
    super(services, "states", "csv", SAMPLE);
  }

  async build(): Promise<void> {
    const properties = await this.services.registry.list("properties");
    for (const { id, unit } of this.picks) {
      const ids = properties.find(({ name }) => name === id)?.units.split(", ") ?? [];
      const bases = new Set(ids.map((at) => (id === "p" ? baseAndSense(at)[0] : at)));
      offer(unit, [["", "As in its heading"], ...[...bases].map((at): Choice => [at, at])]);
    }
    const [pressure = [], temperature = []] = this.picks.map(({ column, unit }) => [
      column.element,
      unit.element,
    ]);
    this.form.append(
      ...this.sourceControls(),
      this.glimpse,
      pair(...pressure, ...temperature, this.sense.element),
      this.add(textField("Columns to add", "As h, rho, s"), "--columns").element,
      pair(await this.modelChooser(), await this.unitsChooser(), this.shownAs),
      this.further(
        this.add(textField("Barometer", "As 950 mbar"), "--barometer").element,
        this.add(textField("Sheet", "Of a workbook: its name or number"), "--sheet").element,
        this.given.element,
      ),
    );
  }

  override inFormTerms(message: string): string {
    const picking = /(?:write|with|give|add|use) --given(?: "[^"]*")?/g;
    return super.inFormTerms(message.replace(picking, "pick the columns in the lists"));
  }

  protected override async followRows(control: EventTarget | null): Promise<void> {
    const picked = this.picks.find((at) => [at.column.control, at.unit.control].some(is(control)));
    if (picked?.column.control === control) picked.unit.value = "";
    if (picked || control === this.sense.control) this.given.value = this.pickedColumns();
    this.showColumns(await this.glance(), !picked && control !== this.sense.control);
  }

  protected override fieldOfFlag(flag: string): Field | undefined {
    const byLists = flag === "--given" && ["", this.pickedColumns()].includes(this.given.value);
    return byLists ? this.unpicked : super.fieldOfFlag(flag);
  }

  protected override fieldAbout(message: string, flag: string | undefined): Field | undefined {
    const ofColumns = message.includes("--given") && this.glimpse.childElementCount;
    return ofColumns ? this.fieldOfFlag("--given") : super.fieldAbout(message, flag);
  }

  protected override fieldWarned(note: string): Field | undefined {
    return note.includes(" is taken from ") ? this.picks[0]?.column : undefined;
  }

  private get unpicked(): Field | undefined {
    return (this.picks.find(({ column }) => !column.value) ?? this.picks[0])?.column;
  }

  private pickedColumns(): string {
    const items = this.picks.map(({ id, column, unit }) => {
      if (!column.value.startsWith("#")) return column.value || id;
      const sense = id === "p" ? ` ${this.sense.value}` : "";
      return `${id}=${column.value}${unit.value ? ` [${unit.value}${sense}]` : ""}`;
    });
    return items.join(", ");
  }

  private async glance(): Promise<Column[]> {
    if (this.awaited()) return [];
    const wanted = ["--given", "--sheet", "--model", "--units"];
    const flags = new Command(["", ...this.flagArgs()]).flagArgs((at) => wanted.includes(at.name));
    const args = ["states", this.name, "--glance", "-f", "json"];
    for (const more of [flags, []]) {
      const outcome = await this.services.quickly([...args, ...more], this.files());
      if (!outcome.status) return JSON.parse(textOf(outcome)) as Column[];
    }
    return [];
  }

  /** The lists show how the file is read. Unless `afresh`, a choice that is half made stays. */
  private showColumns(columns: Column[], afresh: boolean): void {
    const rows = (["first", "second", "third"] as const)
      .map((key) => columns.map((column) => column[key]))
      .filter((cells) => cells.some(Boolean));
    const heads = columns.map(({ place, heading }) => heading || place);
    const table = scrolling("The first rows", grid(heads, rows, []));
    this.glimpse.replaceChildren(...(columns.length ? [table] : []));
    const choices = columns.map((at): Choice => [at.place, `${at.place} ${at.heading}`]);
    for (const { id, column, unit } of this.picks) {
      const read = columns.find(({ property }) => property === id);
      const saturated = SATURATED.find(([item]) => this.given.value.includes(item))?.[0];
      offer(column, [["", "Choose one"], ...choices, ...SATURATED]);
      if (read || afresh) column.value = read?.place ?? saturated ?? "";
      const [base, sense] = id === "p" ? baseAndSense(read?.unit ?? "") : [read?.unit ?? "", ""];
      if (read || afresh) unit.value = base;
      if (read && sense) this.sense.value = sense;
    }
  }
}

function is(control: EventTarget | null): (other: EventTarget) => boolean {
  return (other) => other === control;
}
