export const CLIENT_ID = 'sandbox-gourban-client';
export const CLIENT_KEY = 'sandbox-gourban-key';
export const USER_GROUP_CODE = 'SANDBOX';
export const IMPERSONATION_HEADER = 'GoUrban-Impersonate';
