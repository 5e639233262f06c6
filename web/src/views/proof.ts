// A printed table of the user's own: which formulation made it, and its slips.

import { textField } from "../field";
import { SourceView } from "./source";
import { pair, type Services } from "./view";

/** It has a slip to be found: two figures transposed at 160 °C. */
const SAMPLE =
  "t [degC],p [bar],h_g [kJ/kg]\n100,1.0142,2675.6\n120,1.9867,2705.9\n140,3.6150,2733.4\n" +
  "160,6.1814,2775.4\n180,10.026,2777.2\n200,15.547,2792.1\n220,23.193,2801.1\n";

export class ProofView extends SourceView {
  constructor(services: Services) {
    super(services, "proof", "text", SAMPLE);
  }

  async build(): Promise<void> {
    const hint = "If the headings do not tell, as p, s; or p=10 bar for one isobar";
    this.form.append(
      ...this.sourceControls(),
      pair(await this.modelChooser("Try them all"), await this.unitsChooser(), this.shownAs),
      this.further(
        this.add(textField("The table goes by", hint), "--given").element,
        this.add(textField("Sheet", "Of a workbook: its name or number"), "--sheet").element,
      ),
    );
  }
}
