// A CSV file of the user's own: a log to complete, or a printed table to proof.

import type { Command } from "../command";
import { button, make } from "../dom";
import { areaField, type Field, selectField, textField } from "../field";
import { FileField } from "../files";
import type { Files } from "../protocol";
import { pair, View } from "./view";

const TYPED = "rows.csv";

/** The table has a slip for `proof` to find: two figures transposed at 160 °C. */
const SAMPLES: Record<string, string> = {
  states: "Time,Pressure [bar g],Temperature [°C]\n06:00,10,250\n07:00,10.4,256\n08:00,9.7,243\n",
  proof:
    "t [degC],p [bar],h_g [kJ/kg]\n100,1.0142,2675.6\n120,1.9867,2705.9\n140,3.6150,2733.4\n" +
    "160,6.1814,2775.4\n180,10.026,2777.2\n200,15.547,2792.1\n220,23.193,2801.1\n",
};

export class LogView extends View {
  override readonly patience = 300;
  private readonly job = selectField("The file is", [
    ["states", "A log: add properties to each row"],
    ["proof", "A printed table: find its slips"],
  ]);
  private readonly source = this.add(
    new FileField("Drop a CSV file on the page, or choose one", "", (files) => this.take(files)),
  );
  private readonly rows = this.add(areaField("Or paste its rows", 8));
  private readonly columns = this.add(textField("Columns to add", "As h, rho, s"), "--columns");
  private readonly forget = button("Paste rows instead", () => this.take(new Map()));
  private chosen: Files = new Map();
  private name = TYPED;

  async build(): Promise<void> {
    const hint = "If the headings do not tell, as p=PI-101 [bar g], t=TI-102 [degC]";
    const promise = "Your file never leaves this machine. The page cannot use the network at all.";
    this.form.append(
      this.job.element,
      make("div", { class: "drop" }, this.source.element, make("p", { class: "hint" }, promise)),
      this.forget,
      this.rows.element,
      this.add(textField("Given", hint), "--given").element,
      this.columns.element,
      pair(await this.modelChooser("Automatic"), await this.unitsChooser(), this.shownAs),
      this.further(this.add(textField("Barometer", "As 950 mbar"), "--barometer").element),
    );
  }

  async load(command: Command): Promise<void> {
    this.job.value = command.name;
    this.name = command.words[0] ?? TYPED;
    await this.follow(this.job.control);
    this.loadFlags(command, this.usual);
  }

  override async follow(control: EventTarget | null): Promise<void> {
    if (control === this.job.control) {
      if (["", ...Object.values(SAMPLES)].includes(this.rows.value))
        this.rows.value = SAMPLES[this.job.value] ?? "";
      this.columns.element.hidden = this.job.value !== "states";
      await this.offerFormats(this.job.value);
    }
    this.showSource();
  }

  args(): string[] {
    const job = this.job.value;
    return [job, this.name, ...this.flagArgs(), ...this.formatArgs(job, this.usual)];
  }

  override files(): Files {
    return new Map([[TYPED, new TextEncoder().encode(this.rows.value)], ...this.chosen]);
  }

  override drop(files: FileList): void {
    void this.source.take(files);
  }

  protected fieldAbout(_: string, flag: string | undefined): Field | undefined {
    return flag ? undefined : this.typed ? this.rows : this.source;
  }

  private get usual(): string {
    return this.job.value === "states" ? "csv" : "text";
  }

  private get typed(): boolean {
    return this.name === TYPED && !this.chosen.has(TYPED);
  }

  /** A name that begins with a dash would be read as a flag. */
  private take(files: Files): void {
    const [name, bytes] = [...files][0] ?? [];
    this.name = name?.replace(/^-/, "_") ?? TYPED;
    this.chosen = new Map(bytes ? [[this.name, bytes]] : []);
    this.showSource();
    this.services.changed();
  }

  private showSource(): void {
    const here = this.chosen.has(this.name);
    this.rows.element.hidden = !this.typed;
    const sample = Object.values(SAMPLES).includes(this.rows.value);
    this.rows.hint.textContent = sample ? "These are a sample. A link carries no rows." : "";
    this.forget.hidden = this.typed;
    this.source.hint.textContent = this.typed
      ? ""
      : here
        ? `Reading ${this.name}.`
        : `A link does not carry a file. Choose ${this.name} again.`;
  }
}
