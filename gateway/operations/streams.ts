export function isStream<Item>(value: object): value is AsyncIterable<Item> {
  return Symbol.asyncIterator in value;
}

export interface Relay<From, To> {
  convert(item: From): To;
  /** The last item, where the source fails. */
  fail(error: unknown): To;
  /** Ends the stream when it aborts. */
  signal: AbortSignal;
  /** Called once, however the stream ends. */
  ended(): void;
}

/** Passes a stream on. Unlike a generator it can be ended while it waits for the source. */
export function relayStream<From, To>(
  source: AsyncIterable<From>,
  relay: Relay<From, To>,
): AsyncIterableIterator<To> {
  const iterator = source[Symbol.asyncIterator]();
  const done = { done: true, value: undefined } as const;
  let isOver = false;
  let wake: (() => void) | undefined;

  function end(): void {
    if (isOver) return;
    isOver = true;
    relay.signal.removeEventListener('abort', end);
    relay.ended();
    wake?.();
    iterator.return?.().catch(() => undefined);
  }
  if (relay.signal.aborted) end();
  else relay.signal.addEventListener('abort', end);

  return {
    async next() {
      if (isOver) return done;
      try {
        const step = await new Promise<IteratorResult<From>>((resolve, reject) => {
          wake = () => {
            resolve(done);
          };
          iterator.next().then(resolve, reject);
        });
        if (!step.done) return { done: false, value: relay.convert(step.value) };
        end();
        return done;
      } catch (error) {
        end();
        return { done: false, value: relay.fail(error) };
      }
    },
    return() {
      end();
      return Promise.resolve(done);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
