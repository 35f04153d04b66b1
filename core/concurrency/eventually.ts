// For hot paths whose data is mostly at hand. A promise for each step of each nested list costs more than the steps do.

export type Eventually<Value> = Value | Promise<Value>;

/** Goes on with the value: at once if it is there. */
export function andThen<Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Next>,
): Eventually<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function allOf<Value>(values: readonly Eventually<Value>[]): Eventually<readonly Value[]> {
  return values.some((value) => value instanceof Promise)
    ? Promise.all(values)
    : (values as readonly Value[]);
}

/** Turns a throw into a rejection, so that work begun beside this is not left without a reader. */
export function attempt<Value>(work: () => Eventually<Value>): Eventually<Value> {
  try {
    return work();
  } catch (error) {
    return Promise.reject(error);
  }
}
