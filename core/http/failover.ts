/** Tries the servers in turn until one answers or fails in a way that the next would too. */
export async function failOver<Server, Result>(
  servers: readonly Server[],
  isServersFault: (error: unknown) => boolean,
  call: (server: Server) => Promise<Result>,
): Promise<Result> {
  let failure: unknown;
  for (const server of servers) {
    try {
      return await call(server);
    } catch (error) {
      if (!isServersFault(error)) throw error;
      failure = error;
    }
  }
  throw failure;
}
