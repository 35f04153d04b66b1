import { Reference, type Snapshot } from '../../core/cache/reference.js';
import { badResponse, ProviderError } from '../../core/errors.js';
import type { Services } from '../../core/process/services.js';
import { noticeOfFailure, type Notice } from '../../core/request/notices.js';
import type { Scope } from '../../core/request/scope.js';
import { matchLanguage } from '../../core/values/language.js';
import { HOUR, MINUTE } from '../../core/values/time.js';
import { readBody } from '../../core/wire/lenient.js';
import { linkTo, readDirectory, type Directory } from './discovery.js';
import { download, routeTo, type Route } from './download.js';
import type { FileKind } from './files.js';
import { readManifest, type Dataset } from './manifest.js';
import { addressInManifest, GBFS, type FeedAddress, type GbfsSettings } from './settings.js';
import { envelope } from './wire.js';

export interface FeedFile<Content> {
  /** Null where the feed has no such file. */
  content: Content | null;
  /** For a file that is listed and answers 404, to be passed on where an answer depends on it. */
  missing?: Notice;
  /** The feed's own `last_updated`. */
  updatedAt: number | null;
  /** The same, only for a live file that its publisher has stopped updating. */
  frozenAt?: number;
  ttlMs: number;
  notices: readonly Notice[];
}

export interface FeedOptions {
  /** Whether answers come from other sources too, which a slow file of details must not hold up. */
  hasCompany: boolean;
  /** Told whenever the address is found to be that of a manifest. */
  onManifest?(feed: Feed): void;
}

type Loaded<Content> = FeedFile<Content> & { content: Content; url: URL };
type Entrance =
  { directory: Directory; datasets?: undefined } | { directory?: undefined; datasets: Dataset[] };

const ENTRANCE: FileKind<Entrance> = {
  names: ['gbfs'],
  read: (data) => ({
    content: Array.isArray(data.datasets)
      ? { datasets: readManifest(data.datasets) }
      : { directory: readDirectory(data) },
    notices: [],
  }),
};
const ABSENT: FeedFile<never> = { content: null, updatedAt: null, ttlMs: MINUTE, notices: [] };
// The specification's limit on the age of live data.
const LONGEST_LIVE_TTL_MS = 5 * MINUTE;
const FROZEN_AFTER_MS = HOUR;

/** One system's files. Each is fetched when first needed, and again when needed after its `ttl`. */
export class Feed {
  /** The systems that it lists, once its address has turned out to be that of a manifest. */
  systems: readonly Feed[] | undefined;
  readonly #route: Route;
  readonly #entrance: Reference<Loaded<Entrance>>;
  readonly #files = new Map<string, Reference<FeedFile<unknown>>>();
  readonly #everListed = new Map<string, Feed>();
  /** For a system of a manifest: where the manifest has it now. */
  #listing: { from: URL; link: string | null } | undefined;

  constructor(
    private readonly services: Services,
    private readonly settings: GbfsSettings,
    readonly address: FeedAddress,
    private readonly options: FeedOptions = { hasCompany: false },
  ) {
    this.#route = routeTo(services, settings, address);
    this.#entrance = this.#reference(ENTRANCE, (scope) => this.#enter(scope));
  }

  /** Whether it is a system of a manifest that has an entry of its own as well. */
  get isConfiguredItself(): boolean {
    const { from, link } = this.#listing ?? {};
    if (!from || !link || !URL.canParse(link, from.href)) return false;
    const { origin, pathname, searchParams } = new URL(link, from);
    return this.settings.feeds.some(
      ({ url }) =>
        url.pathname === pathname &&
        url.origin === origin &&
        [...searchParams].every(([name, value]) => url.searchParams.get(name) === value),
    );
  }

  /** Reads the configured address, which sets `systems` if it is a manifest. */
  async open(scope: Scope): Promise<void> {
    await this.#entrance.get(scope);
  }

  /** False if its gbfs.json, as last read, names no such file. */
  lists({ names }: FileKind<unknown>): boolean {
    const directory = this.#entrance.last?.view.content.directory;
    return !directory || linkTo(directory, names, null) !== undefined;
  }

  /** In the feed's main language. */
  read<Content>(scope: Scope, kind: FileKind<Content>): Promise<Snapshot<FeedFile<Content>>> {
    return this.#file(kind, null).get(scope);
  }

  /** What `read` would give, if that takes no call. */
  atHand<Content>(kind: FileKind<Content>): Snapshot<FeedFile<Content>> | undefined {
    return this.#file(kind, null).atHand;
  }

  /** The file in the caller's language, where a feed before version 3 has a working one beside its main language. */
  async translation<Content>(
    scope: Scope,
    kind: FileKind<Content>,
    locales: readonly string[],
  ): Promise<Content | null> {
    const directory = this.#entrance.last?.view.content.directory;
    if (!directory || directory.size < 2) return null;
    const languages = [...directory.keys()];
    const language = matchLanguage(locales, languages);
    if (language === undefined || language === languages[0]) return null;
    try {
      return (await this.#file(kind, language).get(scope)).view.content;
    } catch (error) {
      if (error instanceof ProviderError) return null;
      throw error;
    }
  }

  #file<Content>(kind: FileKind<Content>, language: string | null): Reference<FeedFile<Content>> {
    const name = language === null ? kind.names[0] : `${kind.names[0]} ${language}`;
    let file = this.#files.get(name);
    if (!file) {
      file = this.#reference<FeedFile<unknown>>(
        kind,
        (scope, previous) => this.#load(scope, kind, language, previous),
        language !== null || (kind.isDetail === true && this.options.hasCompany),
      );
      this.#files.set(name, file);
    }
    return file as Reference<FeedFile<Content>>;
  }

  #reference<File extends FeedFile<unknown>>(
    kind: FileKind<unknown>,
    load: (scope: Scope, previous: File | undefined) => Promise<File>,
    isDispensable = false,
  ): Reference<File> {
    const { leastTtlMs, patienceMs } = this.settings;
    const longestTtlMs = kind.isLive ? LONGEST_LIVE_TTL_MS : Infinity;
    return new Reference<File>({
      about: { provider: GBFS, title: this.#titleOf(kind) },
      load,
      index: (file) => file,
      maxAgeMs: ({ ttlMs }) => Math.max(Math.min(ttlMs, longestTtlMs), leastTtlMs),
      restMs: leastTtlMs,
      firstRestMs: leastTtlMs,
      patience: {
        refreshMs: patienceMs,
        ...(isDispensable && { firstLoadMs: patienceMs }),
        stop: this.services.jobs.scope.signal,
      },
    });
  }

  #titleOf({ names }: FileKind<unknown>): string {
    return `Feed ${this.address.label}'s ${names[0]} file`;
  }

  async #enter(scope: Scope): Promise<Loaded<Entrance>> {
    const entrance = await this.#fetch(scope, ENTRANCE, () => {
      if (!this.#listing) return this.address.url;
      if (this.#listing.link === null) throw badResponse(GBFS, 'its manifest gives no address for it');
      return this.#route.guard.follow(this.#listing.from, this.#listing.link);
    });
    const { datasets } = entrance.content;
    if (datasets && !this.#listing) {
      this.systems = datasets.map(({ name, link }) => {
        const system = this.#system(name);
        system.#listing = { from: entrance.url, link };
        return system;
      });
      this.options.onManifest?.(this);
    }
    return entrance;
  }

  #system(name: string): Feed {
    let system = this.#everListed.get(name);
    if (!system) {
      const address = addressInManifest(this.address, name, this.#everListed.size + 1);
      system = new Feed(this.services, this.settings, address, {
        hasCompany: this.options.onManifest !== undefined,
      });
      this.#everListed.set(name, system);
    }
    return system;
  }

  async #load<Content>(
    scope: Scope,
    kind: FileKind<Content>,
    language: string | null,
    previous: FeedFile<unknown> | undefined,
  ): Promise<FeedFile<Content>> {
    const { view: entrance } = await this.#entrance.get(scope);
    const { directory } = entrance.content;
    if (!directory) {
      throw this.#titled(
        ENTRANCE,
        badResponse(GBFS, 'it is a manifest, where the gbfs.json of one system belongs'),
      );
    }
    const link = linkTo(directory, kind.names, language);
    if (link === undefined) return { ...ABSENT, ttlMs: entrance.ttlMs };
    try {
      return await this.#fetch(scope, kind, () => this.#route.guard.follow(entrance.url, link));
    } catch (error) {
      // An optional file may answer 404. One that has had content, or is the feed's only list, has failed instead.
      const isOptional = !kind.alternative || linkTo(directory, kind.alternative, null) !== undefined;
      if (error instanceof ProviderError && error.status === 404 && isOptional && !previous?.content)
        return { ...ABSENT, missing: noticeOfFailure(GBFS, error) };
      throw error;
    }
  }

  async #fetch<Content>(scope: Scope, kind: FileKind<Content>, address: () => URL): Promise<Loaded<Content>> {
    try {
      const { json, url } = await download(this.#route, scope, kind.names[0], address());
      const body = readBody(GBFS, envelope, json);
      const { content, notices } = kind.read(body.data, body.version);
      const updatedAt = body.last_updated ?? body.lastUpdatedOther;
      const isFrozen = kind.isLive === true && updatedAt !== null && Date.now() - updatedAt > FROZEN_AFTER_MS;
      if (isFrozen) {
        const message = `its publisher last updated it at ${new Date(updatedAt).toISOString()}.`;
        notices.push({ provider: GBFS, code: 'STALE_DATA', message });
      }
      return {
        content,
        url,
        updatedAt,
        ...(isFrozen && { frozenAt: updatedAt }),
        ttlMs: body.ttl ?? 0,
        notices: notices.map((notice) => ({
          ...notice,
          message: `${this.#titleOf(kind)}: ${notice.message}`,
        })),
      };
    } catch (error) {
      throw error instanceof ProviderError ? this.#titled(kind, error) : error;
    }
  }

  #titled(kind: FileKind<unknown>, { code, message, extensions, status }: ProviderError): ProviderError {
    return new ProviderError(code, `${this.#titleOf(kind)}: ${message}`, {
      ...extensions,
      provider: GBFS,
      status,
    });
  }
}
