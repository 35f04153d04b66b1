import { randomUUID } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import type { SimulatedReply, SimulatedRequest } from '../kit/simulator.js';
import { CLIENT_ID, CLIENT_KEY } from './credentials.js';
import { fieldsOf, refuse } from './protocol.js';

// Simulated tokens guard nothing.
const SIGNING_KEY = new TextEncoder().encode('the-signing-key-of-the-gourban-sandbox');
const REFRESH_LIFE_SECONDS = 30 * 86_400;

type Kind = 'access' | 'refresh';

/** Sign-in with JWTs. A refresh token is good for one use, the stricter of the two behaviours reported. */
export class Auth {
  readonly #spent = new Set<string>();

  constructor(private readonly accessLifeSeconds: number) {}

  signIn(body: unknown): Promise<SimulatedReply> {
    const { clientId, clientKey } = fieldsOf(body);
    if (clientId !== CLIENT_ID || clientKey !== CLIENT_KEY)
      refuse('A299', 'The client id or key is wrong.', 401);
    return this.#grant();
  }

  async refresh(body: unknown): Promise<SimulatedReply> {
    const id = await this.#verify('refresh', fieldsOf(body).refreshToken);
    if (this.#spent.has(id)) refuse('A299', 'This refresh token has been used.', 401);
    this.#spent.add(id);
    return this.#grant();
  }

  async check({ headers }: SimulatedRequest): Promise<void> {
    await this.#verify('access', /^Bearer (.+)$/.exec(headers.authorization ?? '')?.[1]);
  }

  async #verify(audience: Kind, token: unknown): Promise<string> {
    const verified = await jwtVerify(String(token), SIGNING_KEY, { audience }).catch(() => undefined);
    return (
      verified?.payload.jti ?? refuse('A299', `The ${audience} token is missing, wrong or expired.`, 401)
    );
  }

  async #grant(): Promise<SimulatedReply> {
    const sign = (aud: Kind, seconds: number): Promise<string> =>
      new SignJWT({ sub: CLIENT_ID, aud, jti: randomUUID() })
        .setProtectedHeader({ alg: 'HS256' })
        .setIssuedAt()
        .setExpirationTime(`${seconds}s`)
        .sign(SIGNING_KEY);
    const accessToken = await sign('access', this.accessLifeSeconds);
    return { json: { accessToken, refreshToken: await sign('refresh', REFRESH_LIFE_SECONDS) } };
  }
}
