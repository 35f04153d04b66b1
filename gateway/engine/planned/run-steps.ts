// Runs a plain plan. It only fetches and joins: the data keeps the keys that the plan added, and has what nobody gave
// missing. Hive's executor would also copy it into the operation's shape, which the engine then does again.
import { remembered } from '../../../core/values/maps.js';
import { isRecord } from '../../../core/wire/json.js';
import type { ResponsePath, Result } from '../engine.js';
import type { FieldError } from '../field-errors.js';
import type { Variables } from '../normal/form.js';
import { JoinedData, pathTo, type Spot, type Tree } from './joined-data.js';
import type { FetchStep, Join, Step } from './plain-plan.js';

export type SendStep = (step: FetchStep, variables: Variables) => Result | Promise<Result>;

/** The distinct representations in one variable, and the number of each by its JSON. */
interface Batch {
  representations: Tree[];
  rows: Map<string, number>;
}

/** Undefined for an entity of another type, or one without any of its keys. */
function representationOf(entity: Tree, { fieldsByType }: Join): Tree | undefined {
  let representation: Tree | undefined;
  for (const name of fieldsByType.get(entity.__typename as string) ?? []) {
    if (entity[name] != null) (representation ??= { __typename: entity.__typename })[name] = entity[name];
  }
  return representation;
}

// The errors of endpoints are real ones, whose `message` a spread would lose.
const movedTo = ({ message, extensions, originalError }: FieldError, path: ResponsePath): FieldError => ({
  message,
  extensions,
  originalError,
  path,
});

function untyped(spot: Spot): FieldError {
  const originalError = new Error('A subgraph gave an entity without its __typename.');
  return { message: originalError.message, originalError, path: pathTo(spot) };
}

class Run {
  readonly data = new JoinedData();
  readonly errors: FieldError[] = [];

  constructor(
    private readonly variables: Variables,
    private readonly send: SendStep,
  ) {}

  async step(step: Step): Promise<void> {
    if ('inTurn' in step) for (const each of step.inTurn) await this.step(each);
    else if ('atOnce' in step) await Promise.all(step.atOnce.map((each) => this.step(each)));
    else await this.#fetch(step);
  }

  async #fetch(step: FetchStep): Promise<void> {
    const variables: Variables = Object.create(null) as Variables;
    for (const name of step.variables) {
      if (Object.hasOwn(this.variables, name)) variables[name] = this.variables[name];
    }
    const batches = new Map<string, Batch>();
    const spotsByJoin = step.joins.map((join) => {
      const batch = remembered(batches, join.variable, (): Batch => ({
        representations: [],
        rows: new Map(),
      }));
      variables[join.variable] = batch.representations;
      return this.#collect(join, batch);
    });
    if (step.joins.length > 0 && spotsByJoin.every((spots) => spots.length === 0)) return;

    const { data, errors = [] } = await this.send(step, variables);
    for (const error of errors) this.#report(error, step, spotsByJoin);
    if (!isRecord(data)) return;
    if (step.joins.length === 0) this.data.merge(this.data.root, data);
    step.joins.forEach(({ key }, index) => {
      const entities = data[key];
      if (Array.isArray(entities)) this.#complete(spotsByJoin[index] ?? [], entities);
    });
  }

  /** Where the entities of a join lie, by their row in the batch. */
  #collect(join: Join, { representations, rows }: Batch): Spot[][] {
    const spots: Spot[][] = [];
    for (const hops of join.paths) {
      this.data.forEachAt(hops, (spot) => {
        if (typeof spot.value.__typename !== 'string') this.errors.push(untyped(spot));
        const representation = representationOf(spot.value, join);
        if (!representation) return;
        const row = remembered(
          rows,
          JSON.stringify(representation),
          () => representations.push(representation) - 1,
        );
        (spots[row] ??= []).push(spot);
      });
    }
    return spots;
  }

  #complete(spotsByRow: readonly Spot[][], entities: readonly unknown[]): void {
    spotsByRow.forEach((spots, row) => {
      const entity = entities[row];
      if (!isRecord(entity)) return;
      for (const { value } of spots) this.data.merge(value, entity);
    });
  }

  #report(error: FieldError, { joins }: FetchStep, spotsByJoin: readonly Spot[][][]): void {
    const [key, row, ...below] = error.path ?? [];
    const named = spotsByJoin[joins.findIndex((join) => join.key === key)];
    // An error that names no entity is that of each.
    const spots = typeof row === 'number' ? (named?.[row] ?? []) : (named ?? spotsByJoin.flat()).flat();
    if (spots.length === 0) this.errors.push(joins.length > 0 ? movedTo(error, []) : error);
    for (const spot of spots) this.errors.push(movedTo(error, [...pathTo(spot), ...below]));
  }
}

export async function runSteps(step: Step, variables: Variables, send: SendStep): Promise<Result> {
  const run = new Run(variables, send);
  await run.step(step);
  const { data, errors } = run;
  // The engine writes each error into the data.
  for (const { path = [] } of errors) data.unshare(path);
  return errors.length > 0 ? { data: data.root, errors } : { data: data.root };
}
