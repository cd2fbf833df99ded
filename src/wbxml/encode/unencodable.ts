/** Input that WBXML cannot hold. The encoder that catches it knows the place in its own input. */
export class Unencodable extends Error {
  readonly rule: string;

  constructor(rule: string, message: string) {
    super(message);
    this.rule = rule;
  }
}
