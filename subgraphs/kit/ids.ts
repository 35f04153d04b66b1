export interface GlobalId {
  typeName: string;
  key: string;
}

export function toGlobalId(typeName: string, key: string): string {
  return Buffer.from(`${typeName}:${key}`).toString('base64url');
}

/** Null for a text that `toGlobalId` cannot have made. */
export function fromGlobalId(id: string): GlobalId | null {
  const [, typeName, key] = /^([A-Z]\w*):([^\0]+)$/.exec(Buffer.from(id, 'base64url').toString()) ?? [];
  return typeName && key && toGlobalId(typeName, key) === id ? { typeName, key } : null;
}

/** The key in an id of the given type; null for any other text. */
export function keyOfId(typeName: string, id: string): string | null {
  const parsed = fromGlobalId(id);
  return parsed?.typeName === typeName ? parsed.key : null;
}
