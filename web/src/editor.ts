// A file being edited, with numbered lines, of which one may be marked.

import { button, make } from "./dom";
import { areaField } from "./field";

export class Editor {
  readonly field = areaField("Book file", 22);
  private readonly gutter = make("div", { class: "gutter", "aria-hidden": "true" });
  private readonly jump = button("", () => this.select());
  private marked = 0;

  constructor() {
    const { control, message } = this.field;
    const frame = make("div", { class: "editor" }, this.gutter);
    control.replaceWith(frame);
    frame.append(control);
    message.after(this.jump);
    control.addEventListener("input", () => this.number());
    control.addEventListener("scroll", () => (this.gutter.scrollTop = control.scrollTop));
    this.mark(0);
  }

  get text(): string {
    return this.field.value;
  }

  set text(text: string) {
    this.field.value = text;
    this.number();
  }

  /** Lines count from 1, and 0 marks none. */
  mark(line: number): void {
    this.marked = line;
    this.jump.hidden = !line;
    this.jump.textContent = `Go to line ${line}`;
    this.number();
  }

  private number(): void {
    const count = this.text.split("\n").length;
    const numbers = (first: number, last: number) =>
      Array.from({ length: last - first + 1 }, (_, i) => `${first + i}\n`).join("");
    const line = Math.min(this.marked, count);
    this.gutter.replaceChildren(
      ...(line ? [numbers(1, line - 1), make("mark", {}, numbers(line, line))] : []),
      `${numbers(line + 1, count)}\n\n`,
    );
    this.gutter.scrollTop = this.field.control.scrollTop;
  }

  private select(): void {
    const { control } = this.field;
    const lines = this.text.split("\n");
    const start = lines.slice(0, this.marked - 1).reduce((sum, line) => sum + line.length + 1, 0);
    control.focus();
    control.setSelectionRange(start, start + (lines[this.marked - 1]?.length ?? 0));
    control.scrollTop = ((this.marked - 4) * control.scrollHeight) / lines.length;
  }
}
