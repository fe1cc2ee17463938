/** The exit code, or the name of the signal that ended a program. */
export type Status = number | string;
