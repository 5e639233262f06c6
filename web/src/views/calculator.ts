// The workbook that calculates states by its own formulas. It is saved, and cannot be shown.

import { Command } from "../command";
import { button, type Child, make, row } from "../dom";
import { type Choice, type Field, textField } from "../field";
import { save } from "../files";
import type { Outcome } from "../protocol";
import { pair, View } from "./view";

const GAUGE_UNITS = ["bar g", "kPa g", "MPa g", "psig"];

const ABOUT = [
  "A workbook that gives the properties of water and steam by IAPWS-IF97. Type two properties in " +
    "a row, and ordinary formulas give the rest. It has no macros.",
  "There is a sheet for each pair: p and t, p and h, p and s, p and x, t and x. Each has " +
    "100 rows, and you can fill down for more. It was tested in LibreOffice, and not in Excel.",
];

export class CalculatorView extends View {
  override readonly patience = 400;
  override readonly showsDocumentsAsPages = false;
  private output: string[] = [];

  async build(): Promise<void> {
    const gauges = GAUGE_UNITS.map((unit): Choice => [`p[${unit}]`, `Gauge, in ${unit}`]);
    const barometer = textField("Barometer", "For gauge pressure, as 950 mbar");
    this.form.append(
      pair(await this.unitsChooser(), this.chooser("--columns", "Pressure", "Absolute", gauges)),
      await this.languageChooser(),
      this.further(this.add(barometer, "--barometer").element),
    );
  }

  load(command: Command): Promise<void> {
    this.output = ["-o", command.flag("-o") ?? "steam.xlsx"];
    this.loadFlags(command, "", ["-o"]);
    return Promise.resolve();
  }

  args(): string[] {
    return ["calculator", ...this.flagArgs(), ...this.output];
  }

  override forScreen(command: Command): Command {
    return command.flag("-o") ? command : new Command([...command.args, ...this.output]);
  }

  override present(_: Command, outcome: Outcome): Promise<Child> {
    const saver = button("Save as XLSX", () => save(outcome.outputs, "steam.xlsx"));
    saver.classList.add("main");
    const words = ABOUT.map((paragraph) => make("p", {}, paragraph));
    return Promise.resolve(make("div", {}, ...words, row(saver)));
  }

  protected fieldAbout(): Field | undefined {
    return undefined;
  }
}
