import { formatLocation, type Gist, type Location, RegattaError, type Topic } from '@regatta/base';
import {
  excerptOf,
  type Extent,
  gistOf,
  locationOf,
  type SourceFile,
  type Span,
  textOf,
} from '@regatta/parser';
import type { Origin } from '../core';

/** A construct in a source file, with the part of it that the caret marks. */
export class SourceOrigin implements Origin, Span {
  readonly start: number;
  readonly end: number;
  private readonly focusStart: number;
  private readonly focusEnd: number;

  constructor(
    readonly source: SourceFile,
    construct: Extent,
    focus = construct,
  ) {
    this.start = construct.start;
    this.end = construct.end;
    this.focusStart = focus.start;
    this.focusEnd = focus.end;
  }

  get location(): Location {
    return locationOf(this);
  }

  get text(): string {
    return textOf(this);
  }

  get wholeText(): string {
    return textOf(this, Infinity);
  }

  get excerpt(): string {
    return excerptOf(this.focus);
  }

  gist(topic: Topic): Gist {
    return gistOf(topic, this.focus);
  }

  /** The origin of a part of this construct. */
  of(part: Extent): SourceOrigin {
    return new SourceOrigin(this.source, part);
  }

  private get focus(): Span {
    return { source: this.source, start: this.focusStart, end: this.focusEnd };
  }
}

export function originOf(statement: Span): SourceOrigin {
  return new SourceOrigin(statement.source, statement);
}

/** `file:line:column: text`, the line with which messages name a construct. */
export function citation(origin: Origin, text = origin.text): string {
  return `${formatLocation(origin.location)}: ${text}`;
}

/** A statement that parses, but that the dialect gives no meaning. */
export class Rejection extends RegattaError {
  constructor(
    readonly problem: string,
    readonly statement: SourceOrigin,
    details: readonly string[],
    { kind = 'program', gist }: { kind?: 'program' | 'limit'; gist?: Gist } = {},
  ) {
    super(kind, [`${problem} in:`, citation(statement), ...details].join('\n'), statement.location, gist);
  }
}
