import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Point } from '../../core/geo.js';
import type { Notice as NoticeModel } from '../../core/notices.js';
import type { RegionModel, ModeModel, StopModel, TransitLocationModel } from './models.js';
import type { RequestContext } from '../../core/context.js';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Currency: { input: string; output: string; }
  DateTime: { input: string; output: string; }
  Decimal: { input: string; output: string; }
  GeoJSON: { input: import('geojson').Geometry; output: import('geojson').Geometry; }
  Latitude: { input: number; output: number; }
  LocalDate: { input: string; output: string; }
  LocalTime: { input: string; output: string; }
  Longitude: { input: number; output: number; }
  URL: { input: string; output: string; }
};

export type Accessibility =
  | 'ACCESSIBLE'
  | 'INACCESSIBLE'
  | 'UNKNOWN';

export type Mode = {
  readonly code: Scalars['String']['output'];
  readonly color?: Maybe<Scalars['String']['output']>;
  readonly group: ModeGroup;
  readonly icon?: Maybe<Scalars['String']['output']>;
  readonly mode?: Maybe<Scalars['String']['output']>;
  readonly provider?: Maybe<Scalars['String']['output']>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type ModeGroup =
  | 'CYCLING'
  | 'INTERCITY'
  | 'ON_DEMAND'
  | 'PUBLIC_TRANSPORT'
  | 'SELF_DRIVEN'
  | 'STATIONARY'
  | 'UNKNOWN'
  | 'WALKING';

export type Money = {
  readonly amount: Scalars['Decimal']['output'];
  readonly currency: Scalars['Currency']['output'];
};

export type Node = {
  readonly id: Scalars['ID']['output'];
};

export type Notice = {
  readonly code: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly provider: Provider;
};

export type PageInfo = {
  readonly endCursor?: Maybe<Scalars['String']['output']>;
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  readonly startCursor?: Maybe<Scalars['String']['output']>;
};

export type Place = {
  readonly latitude: Scalars['Latitude']['output'];
  readonly longitude: Scalars['Longitude']['output'];
  readonly region?: Maybe<Region>;
  readonly stops?: Maybe<StopConnection>;
  readonly transitLocations?: Maybe<TransitLocationConnection>;
};


export type PlaceStopsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  radiusMeters?: InputMaybe<Scalars['Int']['input']>;
};


export type PlaceTransitLocationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  kinds?: InputMaybe<ReadonlyArray<TransitLocationKind>>;
  last?: InputMaybe<Scalars['Int']['input']>;
  radiusMeters?: InputMaybe<Scalars['Int']['input']>;
};

export type PlaceInput = {
  readonly latitude: Scalars['Latitude']['input'];
  readonly longitude: Scalars['Longitude']['input'];
};

export type Provider =
  | 'BOOKING'
  | 'GBFS'
  | 'GOURBAN'
  | 'MOBILITY'
  | 'TRIPGO'
  | 'VIATOR';

export type Query = {
  readonly regions?: Maybe<RegionConnection>;
  readonly stop?: Maybe<Stop>;
  readonly stops?: Maybe<StopConnection>;
  readonly transitLocations?: Maybe<TransitLocationConnection>;
};


export type QueryRegionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryStopArgs = {
  code: Scalars['String']['input'];
  region: Scalars['String']['input'];
};


export type QueryStopsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  near: PlaceInput;
  radiusMeters?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryTransitLocationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  kinds?: InputMaybe<ReadonlyArray<TransitLocationKind>>;
  last?: InputMaybe<Scalars['Int']['input']>;
  near: PlaceInput;
  radiusMeters?: InputMaybe<Scalars['Int']['input']>;
};

export type Region = Node & {
  readonly area?: Maybe<Scalars['GeoJSON']['output']>;
  readonly cities: ReadonlyArray<RegionCity>;
  readonly code: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly modes: ReadonlyArray<Mode>;
  readonly timeZone?: Maybe<Scalars['String']['output']>;
};

export type RegionCity = {
  readonly name: Scalars['String']['output'];
  readonly place?: Maybe<Place>;
};

export type RegionConnection = {
  readonly edges: ReadonlyArray<RegionEdge>;
  readonly nodes: ReadonlyArray<Region>;
  readonly notices: ReadonlyArray<Notice>;
  readonly pageInfo: PageInfo;
  readonly totalCount?: Maybe<Scalars['Int']['output']>;
};

export type RegionEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Region;
};

export type Stop = Node & {
  readonly code: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly lines?: Maybe<Scalars['String']['output']>;
  readonly mode?: Maybe<Mode>;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly place?: Maybe<Place>;
  readonly platform?: Maybe<Scalars['String']['output']>;
  readonly platforms: ReadonlyArray<Stop>;
  readonly region?: Maybe<Region>;
  readonly regionCode: Scalars['String']['output'];
  readonly wheelchair: Accessibility;
};

export type StopConnection = {
  readonly edges: ReadonlyArray<StopEdge>;
  readonly nodes: ReadonlyArray<Stop>;
  readonly notices: ReadonlyArray<Notice>;
  readonly pageInfo: PageInfo;
  readonly totalCount?: Maybe<Scalars['Int']['output']>;
};

export type StopEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Stop;
};

export type TransitLocation = {
  readonly address?: Maybe<Scalars['String']['output']>;
  readonly bikesAvailable?: Maybe<Scalars['Int']['output']>;
  readonly code: Scalars['String']['output'];
  readonly inService?: Maybe<Scalars['Boolean']['output']>;
  readonly kind: TransitLocationKind;
  readonly mode?: Maybe<Mode>;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly operator?: Maybe<Scalars['String']['output']>;
  readonly place?: Maybe<Place>;
  readonly spacesAvailable?: Maybe<Scalars['Int']['output']>;
  readonly totalSpaces?: Maybe<Scalars['Int']['output']>;
};

export type TransitLocationConnection = {
  readonly edges: ReadonlyArray<TransitLocationEdge>;
  readonly nodes: ReadonlyArray<TransitLocation>;
  readonly notices: ReadonlyArray<Notice>;
  readonly pageInfo: PageInfo;
  readonly totalCount?: Maybe<Scalars['Int']['output']>;
};

export type TransitLocationEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: TransitLocation;
};

export type TransitLocationKind =
  | 'BIKE_POD'
  | 'CAR_PARK'
  | 'CAR_POD'
  | 'CAR_RENTAL'
  | 'FREE_FLOATING_VEHICLE'
  | 'UNKNOWN';

export type UserError = {
  readonly code: UserErrorCode;
  readonly field?: Maybe<ReadonlyArray<Scalars['String']['output']>>;
  readonly message: Scalars['String']['output'];
  readonly providerCode?: Maybe<Scalars['String']['output']>;
};

export type UserErrorCode =
  | 'INVALID_INPUT'
  | 'NOT_FOUND'
  | 'OFFER_EXPIRED'
  | 'OUTCOME_UNKNOWN'
  | 'OUTSIDE_BUSINESS_AREA'
  | 'RENTAL_ALREADY_ACTIVE'
  | 'RIDER_NOT_REGISTERED'
  | 'TERMS_NOT_ACCEPTED'
  | 'UNKNOWN'
  | 'VEHICLE_UNREACHABLE';

export type Viewer = {
  readonly subject: Scalars['String']['output'];
};



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;




/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  Node:
    | ( RegionModel )
    | ( StopModel )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Accessibility: Accessibility;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Currency: ResolverTypeWrapper<Scalars['Currency']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  GeoJSON: ResolverTypeWrapper<Scalars['GeoJSON']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Latitude: ResolverTypeWrapper<Scalars['Latitude']['output']>;
  LocalDate: ResolverTypeWrapper<Scalars['LocalDate']['output']>;
  LocalTime: ResolverTypeWrapper<Scalars['LocalTime']['output']>;
  Longitude: ResolverTypeWrapper<Scalars['Longitude']['output']>;
  Mode: ResolverTypeWrapper<ModeModel>;
  ModeGroup: ModeGroup;
  Money: ResolverTypeWrapper<Money>;
  Node: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Node']>;
  Notice: ResolverTypeWrapper<NoticeModel>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Place: ResolverTypeWrapper<Point>;
  PlaceInput: PlaceInput;
  Provider: Provider;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Region: ResolverTypeWrapper<RegionModel>;
  RegionCity: ResolverTypeWrapper<Omit<RegionCity, 'place'> & { place?: Maybe<ResolversTypes['Place']> }>;
  RegionConnection: ResolverTypeWrapper<import('../../core/paging/connection.js').Connection<ResolversParentTypes['Region']>>;
  RegionEdge: ResolverTypeWrapper<import('../../core/paging/connection.js').Edge<ResolversParentTypes['Region']>>;
  Stop: ResolverTypeWrapper<StopModel>;
  StopConnection: ResolverTypeWrapper<import('../../core/paging/connection.js').Connection<ResolversParentTypes['Stop']>>;
  StopEdge: ResolverTypeWrapper<import('../../core/paging/connection.js').Edge<ResolversParentTypes['Stop']>>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  TransitLocation: ResolverTypeWrapper<TransitLocationModel>;
  TransitLocationConnection: ResolverTypeWrapper<import('../../core/paging/connection.js').Connection<ResolversParentTypes['TransitLocation']>>;
  TransitLocationEdge: ResolverTypeWrapper<import('../../core/paging/connection.js').Edge<ResolversParentTypes['TransitLocation']>>;
  TransitLocationKind: TransitLocationKind;
  URL: ResolverTypeWrapper<Scalars['URL']['output']>;
  UserError: ResolverTypeWrapper<UserError>;
  UserErrorCode: UserErrorCode;
  Viewer: ResolverTypeWrapper<{ subject: string }>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Boolean: Scalars['Boolean']['output'];
  Currency: Scalars['Currency']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  GeoJSON: Scalars['GeoJSON']['output'];
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  Latitude: Scalars['Latitude']['output'];
  LocalDate: Scalars['LocalDate']['output'];
  LocalTime: Scalars['LocalTime']['output'];
  Longitude: Scalars['Longitude']['output'];
  Mode: ModeModel;
  Money: Money;
  Node: ResolversInterfaceTypes<ResolversParentTypes>['Node'];
  Notice: NoticeModel;
  PageInfo: PageInfo;
  Place: Point;
  PlaceInput: PlaceInput;
  Query: Record<PropertyKey, never>;
  Region: RegionModel;
  RegionCity: Omit<RegionCity, 'place'> & { place?: Maybe<ResolversParentTypes['Place']> };
  RegionConnection: import('../../core/paging/connection.js').Connection<ResolversParentTypes['Region']>;
  RegionEdge: import('../../core/paging/connection.js').Edge<ResolversParentTypes['Region']>;
  Stop: StopModel;
  StopConnection: import('../../core/paging/connection.js').Connection<ResolversParentTypes['Stop']>;
  StopEdge: import('../../core/paging/connection.js').Edge<ResolversParentTypes['Stop']>;
  String: Scalars['String']['output'];
  TransitLocation: TransitLocationModel;
  TransitLocationConnection: import('../../core/paging/connection.js').Connection<ResolversParentTypes['TransitLocation']>;
  TransitLocationEdge: import('../../core/paging/connection.js').Edge<ResolversParentTypes['TransitLocation']>;
  URL: Scalars['URL']['output'];
  UserError: UserError;
  Viewer: { subject: string };
};

export interface CurrencyScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Currency'], any> {
  name: 'Currency';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export interface DecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Decimal'], any> {
  name: 'Decimal';
}

export interface GeoJsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['GeoJSON'], any> {
  name: 'GeoJSON';
}

export interface LatitudeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Latitude'], any> {
  name: 'Latitude';
}

export interface LocalDateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalDate'], any> {
  name: 'LocalDate';
}

export interface LocalTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalTime'], any> {
  name: 'LocalTime';
}

export interface LongitudeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Longitude'], any> {
  name: 'Longitude';
}

export type ModeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mode'] = ResolversParentTypes['Mode']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  color?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  group?: Resolver<ResolversTypes['ModeGroup'], ParentType, ContextType>;
  icon?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  mode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  provider?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type MoneyResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Money'] = ResolversParentTypes['Money']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['Currency'], ParentType, ContextType>;
};

export type NodeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Node'] = ResolversParentTypes['Node']> = {
  __resolveType: TypeResolveFn<'Region' | 'Stop', ParentType, ContextType>;
};

export type NoticeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Notice'] = ResolversParentTypes['Notice']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  provider?: Resolver<ResolversTypes['Provider'], ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PlaceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Place'] = ResolversParentTypes['Place']> = {
  latitude?: Resolver<ResolversTypes['Latitude'], ParentType, ContextType>;
  longitude?: Resolver<ResolversTypes['Longitude'], ParentType, ContextType>;
  region?: Resolver<Maybe<ResolversTypes['Region']>, ParentType, ContextType>;
  stops?: Resolver<Maybe<ResolversTypes['StopConnection']>, ParentType, ContextType, Partial<PlaceStopsArgs>>;
  transitLocations?: Resolver<Maybe<ResolversTypes['TransitLocationConnection']>, ParentType, ContextType, Partial<PlaceTransitLocationsArgs>>;
};

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  regions?: Resolver<Maybe<ResolversTypes['RegionConnection']>, ParentType, ContextType, Partial<QueryRegionsArgs>>;
  stop?: Resolver<Maybe<ResolversTypes['Stop']>, ParentType, ContextType, RequireFields<QueryStopArgs, 'code' | 'region'>>;
  stops?: Resolver<Maybe<ResolversTypes['StopConnection']>, ParentType, ContextType, RequireFields<QueryStopsArgs, 'near'>>;
  transitLocations?: Resolver<Maybe<ResolversTypes['TransitLocationConnection']>, ParentType, ContextType, RequireFields<QueryTransitLocationsArgs, 'near'>>;
};

export type RegionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Region'] = ResolversParentTypes['Region']> = {
  area?: Resolver<Maybe<ResolversTypes['GeoJSON']>, ParentType, ContextType>;
  cities?: Resolver<ReadonlyArray<ResolversTypes['RegionCity']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  modes?: Resolver<ReadonlyArray<ResolversTypes['Mode']>, ParentType, ContextType>;
  timeZone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RegionCityResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RegionCity'] = ResolversParentTypes['RegionCity']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['Place']>, ParentType, ContextType>;
};

export type RegionConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RegionConnection'] = ResolversParentTypes['RegionConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RegionEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Region']>, ParentType, ContextType>;
  notices?: Resolver<ReadonlyArray<ResolversTypes['Notice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type RegionEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RegionEdge'] = ResolversParentTypes['RegionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Region'], ParentType, ContextType>;
};

export type StopResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Stop'] = ResolversParentTypes['Stop']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lines?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  mode?: Resolver<Maybe<ResolversTypes['Mode']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['Place']>, ParentType, ContextType>;
  platform?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  platforms?: Resolver<ReadonlyArray<ResolversTypes['Stop']>, ParentType, ContextType>;
  region?: Resolver<Maybe<ResolversTypes['Region']>, ParentType, ContextType>;
  regionCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  wheelchair?: Resolver<ResolversTypes['Accessibility'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type StopConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['StopConnection'] = ResolversParentTypes['StopConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['StopEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Stop']>, ParentType, ContextType>;
  notices?: Resolver<ReadonlyArray<ResolversTypes['Notice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type StopEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['StopEdge'] = ResolversParentTypes['StopEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Stop'], ParentType, ContextType>;
};

export type TransitLocationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TransitLocation'] = ResolversParentTypes['TransitLocation']> = {
  address?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  bikesAvailable?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  inService?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['TransitLocationKind'], ParentType, ContextType>;
  mode?: Resolver<Maybe<ResolversTypes['Mode']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  operator?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['Place']>, ParentType, ContextType>;
  spacesAvailable?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  totalSpaces?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type TransitLocationConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TransitLocationConnection'] = ResolversParentTypes['TransitLocationConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['TransitLocationEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['TransitLocation']>, ParentType, ContextType>;
  notices?: Resolver<ReadonlyArray<ResolversTypes['Notice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type TransitLocationEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TransitLocationEdge'] = ResolversParentTypes['TransitLocationEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['TransitLocation'], ParentType, ContextType>;
};

export interface UrlScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['URL'], any> {
  name: 'URL';
}

export type UserErrorResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['UserErrorCode'], ParentType, ContextType>;
  field?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  providerCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ViewerResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = {
  subject?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type Resolvers<ContextType = RequestContext> = {
  Currency?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  GeoJSON?: GraphQLScalarType;
  Latitude?: GraphQLScalarType;
  LocalDate?: GraphQLScalarType;
  LocalTime?: GraphQLScalarType;
  Longitude?: GraphQLScalarType;
  Mode?: ModeResolvers<ContextType>;
  Money?: MoneyResolvers<ContextType>;
  Node?: NodeResolvers<ContextType>;
  Notice?: NoticeResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Place?: PlaceResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Region?: RegionResolvers<ContextType>;
  RegionCity?: RegionCityResolvers<ContextType>;
  RegionConnection?: RegionConnectionResolvers<ContextType>;
  RegionEdge?: RegionEdgeResolvers<ContextType>;
  Stop?: StopResolvers<ContextType>;
  StopConnection?: StopConnectionResolvers<ContextType>;
  StopEdge?: StopEdgeResolvers<ContextType>;
  TransitLocation?: TransitLocationResolvers<ContextType>;
  TransitLocationConnection?: TransitLocationConnectionResolvers<ContextType>;
  TransitLocationEdge?: TransitLocationEdgeResolvers<ContextType>;
  URL?: GraphQLScalarType;
  UserError?: UserErrorResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
};

