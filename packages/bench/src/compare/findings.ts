/** Where the comparison of one solver puts what it has to say. */
export interface Findings {
  regression(text: string): void;
  note(text: string): void;
}
