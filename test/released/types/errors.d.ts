/** A place in the user's input. Lines and columns count from 1. */
export interface Location {
    readonly file: string;
    readonly line: number;
    readonly column?: number;
}
export type ErrorKind = 
/** Program text that does not parse. */
'syntax'
/** A program that parses but cannot be grounded: unsafe, unstratified, bad arithmetic. */
 | 'program'
/** A file that is missing or breaks its format. */
 | 'input' | 'option' | 'script'
/** A stated size limit was passed. */
 | 'limit'
/** A fault of ours, such as an answer that fails its check. */
 | 'internal';
/** A fault to tell the user about. The message is complete as it stands, and is printed after `ERROR: `. */
export declare class RegattaError extends Error {
    readonly kind: ErrorKind;
    readonly location?: Location | undefined;
    readonly name = "RegattaError";
    constructor(kind: ErrorKind, message: string, location?: Location | undefined);
}
export declare function formatLocation({ file, line, column }: Location): string;
/** A fault in one of the line-based formats. */
export declare function readError(file: string, line: number, problem: string): RegattaError;
export declare function messageOf(error: unknown): string;
