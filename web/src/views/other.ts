// Any other command, such as convert, check or list, which is typed into the command line itself.

import type { Command } from "../command";
import { make } from "../dom";
import type { Field } from "../field";
import { FileField } from "../files";
import type { Files } from "../protocol";
import { View } from "./view";

export class OtherView extends View {
  private command: string[] = [];
  private readonly attached: Files = new Map();
  private readonly attacher = this.add(
    new FileField("Files that it reads", "They never leave this machine.", (files) => {
      for (const [name, bytes] of files) this.attached.set(name, bytes);
      this.services.changed();
    }),
  );

  build(): Promise<void> {
    this.attacher.control.multiple = true;
    const words = "Type any of steamtab’s commands below. Each takes --help.";
    this.form.append(make("p", {}, words), this.attacher.element);
    return Promise.resolve();
  }

  load(command: Command): Promise<void> {
    this.command = command.args;
    return Promise.resolve();
  }

  args(): string[] {
    return this.command;
  }

  override files(): Files {
    return this.attached;
  }

  override drop(files: FileList): void {
    void this.attacher.take(files);
  }

  override inFormTerms(message: string): string {
    return message;
  }

  protected fieldAbout(message: string): Field | undefined {
    return message.includes("cannot read") ? this.attacher : undefined;
  }
}
