export type Scalar = number | boolean;
export type Row = Record<string, Scalar>;

/** One unknown: an integer, a truth value, or whether one value is a member of a set. */
export interface Unknown {
  name: string;
  domain: Scalar[];
}

/** An expression whose names are resolved: the unknowns that it reads, and its value once they have theirs. */
export interface Term<Value = Scalar> {
  reads: Unknown[];
  at(row: Row): Value;
}

interface Table {
  names: string[];
  rows: Row[];
}

/** A store that lists its solutions. Unknowns that no tell links stay in separate tables, and that is its one trick. */
export class NaiveStore {
  private readonly tables = new Map<string, Table>();

  /** Adds the constraint, unless no solution would be left. */
  tell(constraint: Term): boolean {
    const { names, rows } = this.join(constraint.reads);
    const table = { names, rows: rows.filter((row) => constraint.at(row)) };
    if (table.rows.length === 0) return false;
    for (const name of names) this.tables.set(name, table);
    return true;
  }

  entails(constraint: Term): boolean {
    return this.join(constraint.reads).rows.every((row) => constraint.at(row));
  }

  valuesOf(unknown: Unknown): Scalar[] {
    const { rows } = this.join([unknown]);
    return unknown.domain.filter((value) => rows.some((row) => row[unknown.name] === value));
  }

  /** The term's value once each unknown in it has one. */
  valueOf<Value>(term: Term<Value>): Value | undefined {
    const row: Row = {};
    for (const unknown of term.reads) {
      const values = this.valuesOf(unknown);
      if (values.length > 1) return undefined;
      row[unknown.name] = values[0];
    }
    return term.at(row);
  }

  private join(unknowns: Unknown[]): Table {
    let joined: Table | undefined;
    for (const { name, domain } of unknowns) {
      if (joined?.names.includes(name)) continue;
      const table = this.tables.get(name) ?? { names: [name], rows: domain.map((value) => ({ [name]: value })) };
      joined = joined ? product(joined, table) : table;
    }
    return joined ?? { names: [], rows: [{}] };
  }
}

function product(left: Table, right: Table): Table {
  return {
    names: [...left.names, ...right.names],
    rows: left.rows.flatMap((first) => right.rows.map((second) => ({ ...first, ...second }))),
  };
}

export function equals(unknown: Unknown, value: Scalar): Term {
  return { reads: [unknown], at: (row) => row[unknown.name] === value };
}
