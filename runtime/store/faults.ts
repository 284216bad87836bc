/** A calculation that has no value: a division by zero, an overflow, an index outside its list. */
export class Fault extends Error {}

/** The store would outgrow memory. */
export class StoreFull extends Error {}
