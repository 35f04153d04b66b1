import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Point } from '../../core/geo.js';
import type { Notice as NoticeModel } from '../../core/notices.js';
import type { MobilityProviderModel, CarStationModel, MicromobilityOfferModel, MobilityStopModel } from './models.js';
import type { RequestContext } from '../../core/context.js';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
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

export type CarStation = {
  readonly address?: Maybe<Scalars['String']['output']>;
  readonly code: Scalars['String']['output'];
  readonly distanceMeters?: Maybe<Scalars['Int']['output']>;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly openingHours: ReadonlyArray<CarStationHours>;
  readonly place?: Maybe<Place>;
  readonly provider: Provider;
  readonly services: ReadonlyArray<Scalars['String']['output']>;
};

export type CarStationConnection = {
  readonly edges: ReadonlyArray<CarStationEdge>;
  readonly nodes: ReadonlyArray<CarStation>;
  readonly notices: ReadonlyArray<Notice>;
  readonly pageInfo: PageInfo;
  readonly totalCount?: Maybe<Scalars['Int']['output']>;
};

export type CarStationEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: CarStation;
};

export type CarStationHours = {
  readonly closes: Scalars['LocalTime']['output'];
  readonly opens: Scalars['LocalTime']['output'];
  readonly weekday: Scalars['Int']['output'];
};

export type MicromobilityKind =
  | 'BIKE'
  | 'E_BIKE'
  | 'E_SCOOTER'
  | 'MOPED'
  | 'UNKNOWN';

export type MicromobilityOffer = {
  readonly chargePercent?: Maybe<Scalars['Int']['output']>;
  readonly code: Scalars['String']['output'];
  readonly kind: MicromobilityKind;
  readonly operator?: Maybe<MobilityProvider>;
  readonly place?: Maybe<Place>;
  readonly pricePerMinute?: Maybe<Money>;
  readonly rangeMeters?: Maybe<Scalars['Int']['output']>;
  readonly unlockPrice?: Maybe<Money>;
};

export type MicromobilityOfferConnection = {
  readonly edges: ReadonlyArray<MicromobilityOfferEdge>;
  readonly nodes: ReadonlyArray<MicromobilityOffer>;
  readonly notices: ReadonlyArray<Notice>;
  readonly pageInfo: PageInfo;
  readonly totalCount?: Maybe<Scalars['Int']['output']>;
};

export type MicromobilityOfferEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: MicromobilityOffer;
};

export type MobilityProvider = {
  readonly code: Scalars['String']['output'];
  readonly logoUrl?: Maybe<Scalars['URL']['output']>;
  readonly modes: ReadonlyArray<Scalars['String']['output']>;
  readonly name?: Maybe<Scalars['String']['output']>;
};

export type MobilityProviderConnection = {
  readonly edges: ReadonlyArray<MobilityProviderEdge>;
  readonly nodes: ReadonlyArray<MobilityProvider>;
  readonly notices: ReadonlyArray<Notice>;
  readonly pageInfo: PageInfo;
  readonly totalCount?: Maybe<Scalars['Int']['output']>;
};

export type MobilityProviderEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: MobilityProvider;
};

export type MobilityStop = {
  readonly code: Scalars['String']['output'];
  readonly modes: ReadonlyArray<Scalars['String']['output']>;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly operator?: Maybe<MobilityProvider>;
  readonly place?: Maybe<Place>;
};

export type MobilityStopConnection = {
  readonly edges: ReadonlyArray<MobilityStopEdge>;
  readonly nodes: ReadonlyArray<MobilityStop>;
  readonly notices: ReadonlyArray<Notice>;
  readonly pageInfo: PageInfo;
  readonly totalCount?: Maybe<Scalars['Int']['output']>;
};

export type MobilityStopEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: MobilityStop;
};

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
  readonly carStations?: Maybe<CarStationConnection>;
  readonly latitude: Scalars['Latitude']['output'];
  readonly longitude: Scalars['Longitude']['output'];
};


export type PlaceCarStationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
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
  readonly carStations?: Maybe<CarStationConnection>;
  readonly micromobilityOffers?: Maybe<MicromobilityOfferConnection>;
  readonly mobilityProviders?: Maybe<MobilityProviderConnection>;
  readonly mobilityStops?: Maybe<MobilityStopConnection>;
};


export type QueryCarStationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  near: PlaceInput;
  radiusMeters?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryMicromobilityOffersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  near: PlaceInput;
  radiusMeters?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryMobilityProvidersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryMobilityStopsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  near?: InputMaybe<PlaceInput>;
  providerCode?: InputMaybe<Scalars['String']['input']>;
  radiusMeters?: InputMaybe<Scalars['Int']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
};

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
  Node: never;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  CarStation: ResolverTypeWrapper<CarStationModel>;
  CarStationConnection: ResolverTypeWrapper<import('../../core/paging/connection.js').Connection<ResolversParentTypes['CarStation']>>;
  CarStationEdge: ResolverTypeWrapper<import('../../core/paging/connection.js').Edge<ResolversParentTypes['CarStation']>>;
  CarStationHours: ResolverTypeWrapper<CarStationHours>;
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
  MicromobilityKind: MicromobilityKind;
  MicromobilityOffer: ResolverTypeWrapper<MicromobilityOfferModel>;
  MicromobilityOfferConnection: ResolverTypeWrapper<import('../../core/paging/connection.js').Connection<ResolversParentTypes['MicromobilityOffer']>>;
  MicromobilityOfferEdge: ResolverTypeWrapper<import('../../core/paging/connection.js').Edge<ResolversParentTypes['MicromobilityOffer']>>;
  MobilityProvider: ResolverTypeWrapper<MobilityProviderModel>;
  MobilityProviderConnection: ResolverTypeWrapper<import('../../core/paging/connection.js').Connection<ResolversParentTypes['MobilityProvider']>>;
  MobilityProviderEdge: ResolverTypeWrapper<import('../../core/paging/connection.js').Edge<ResolversParentTypes['MobilityProvider']>>;
  MobilityStop: ResolverTypeWrapper<MobilityStopModel>;
  MobilityStopConnection: ResolverTypeWrapper<import('../../core/paging/connection.js').Connection<ResolversParentTypes['MobilityStop']>>;
  MobilityStopEdge: ResolverTypeWrapper<import('../../core/paging/connection.js').Edge<ResolversParentTypes['MobilityStop']>>;
  Money: ResolverTypeWrapper<Money>;
  Node: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Node']>;
  Notice: ResolverTypeWrapper<NoticeModel>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Place: ResolverTypeWrapper<Point>;
  PlaceInput: PlaceInput;
  Provider: Provider;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  URL: ResolverTypeWrapper<Scalars['URL']['output']>;
  UserError: ResolverTypeWrapper<UserError>;
  UserErrorCode: UserErrorCode;
  Viewer: ResolverTypeWrapper<{ subject: string }>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Boolean: Scalars['Boolean']['output'];
  CarStation: CarStationModel;
  CarStationConnection: import('../../core/paging/connection.js').Connection<ResolversParentTypes['CarStation']>;
  CarStationEdge: import('../../core/paging/connection.js').Edge<ResolversParentTypes['CarStation']>;
  CarStationHours: CarStationHours;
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
  MicromobilityOffer: MicromobilityOfferModel;
  MicromobilityOfferConnection: import('../../core/paging/connection.js').Connection<ResolversParentTypes['MicromobilityOffer']>;
  MicromobilityOfferEdge: import('../../core/paging/connection.js').Edge<ResolversParentTypes['MicromobilityOffer']>;
  MobilityProvider: MobilityProviderModel;
  MobilityProviderConnection: import('../../core/paging/connection.js').Connection<ResolversParentTypes['MobilityProvider']>;
  MobilityProviderEdge: import('../../core/paging/connection.js').Edge<ResolversParentTypes['MobilityProvider']>;
  MobilityStop: MobilityStopModel;
  MobilityStopConnection: import('../../core/paging/connection.js').Connection<ResolversParentTypes['MobilityStop']>;
  MobilityStopEdge: import('../../core/paging/connection.js').Edge<ResolversParentTypes['MobilityStop']>;
  Money: Money;
  Node: ResolversInterfaceTypes<ResolversParentTypes>['Node'];
  Notice: NoticeModel;
  PageInfo: PageInfo;
  Place: Point;
  PlaceInput: PlaceInput;
  Query: Record<PropertyKey, never>;
  String: Scalars['String']['output'];
  URL: Scalars['URL']['output'];
  UserError: UserError;
  Viewer: { subject: string };
};

export type CarStationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CarStation'] = ResolversParentTypes['CarStation']> = {
  address?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  distanceMeters?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  openingHours?: Resolver<ReadonlyArray<ResolversTypes['CarStationHours']>, ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['Place']>, ParentType, ContextType>;
  provider?: Resolver<ResolversTypes['Provider'], ParentType, ContextType>;
  services?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CarStationConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CarStationConnection'] = ResolversParentTypes['CarStationConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['CarStationEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['CarStation']>, ParentType, ContextType>;
  notices?: Resolver<ReadonlyArray<ResolversTypes['Notice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type CarStationEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CarStationEdge'] = ResolversParentTypes['CarStationEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['CarStation'], ParentType, ContextType>;
};

export type CarStationHoursResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CarStationHours'] = ResolversParentTypes['CarStationHours']> = {
  closes?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  opens?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  weekday?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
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

export type MicromobilityOfferResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MicromobilityOffer'] = ResolversParentTypes['MicromobilityOffer']> = {
  chargePercent?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['MicromobilityKind'], ParentType, ContextType>;
  operator?: Resolver<Maybe<ResolversTypes['MobilityProvider']>, ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['Place']>, ParentType, ContextType>;
  pricePerMinute?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  rangeMeters?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  unlockPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type MicromobilityOfferConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MicromobilityOfferConnection'] = ResolversParentTypes['MicromobilityOfferConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['MicromobilityOfferEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['MicromobilityOffer']>, ParentType, ContextType>;
  notices?: Resolver<ReadonlyArray<ResolversTypes['Notice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type MicromobilityOfferEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MicromobilityOfferEdge'] = ResolversParentTypes['MicromobilityOfferEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['MicromobilityOffer'], ParentType, ContextType>;
};

export type MobilityProviderResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MobilityProvider'] = ResolversParentTypes['MobilityProvider']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  logoUrl?: Resolver<Maybe<ResolversTypes['URL']>, ParentType, ContextType>;
  modes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type MobilityProviderConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MobilityProviderConnection'] = ResolversParentTypes['MobilityProviderConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['MobilityProviderEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['MobilityProvider']>, ParentType, ContextType>;
  notices?: Resolver<ReadonlyArray<ResolversTypes['Notice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type MobilityProviderEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MobilityProviderEdge'] = ResolversParentTypes['MobilityProviderEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['MobilityProvider'], ParentType, ContextType>;
};

export type MobilityStopResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MobilityStop'] = ResolversParentTypes['MobilityStop']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  modes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  operator?: Resolver<Maybe<ResolversTypes['MobilityProvider']>, ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['Place']>, ParentType, ContextType>;
};

export type MobilityStopConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MobilityStopConnection'] = ResolversParentTypes['MobilityStopConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['MobilityStopEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['MobilityStop']>, ParentType, ContextType>;
  notices?: Resolver<ReadonlyArray<ResolversTypes['Notice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type MobilityStopEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MobilityStopEdge'] = ResolversParentTypes['MobilityStopEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['MobilityStop'], ParentType, ContextType>;
};

export type MoneyResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Money'] = ResolversParentTypes['Money']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['Currency'], ParentType, ContextType>;
};

export type NodeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Node'] = ResolversParentTypes['Node']> = {
  __resolveType: TypeResolveFn<null, ParentType, ContextType>;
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
  carStations?: Resolver<Maybe<ResolversTypes['CarStationConnection']>, ParentType, ContextType, Partial<PlaceCarStationsArgs>>;
  latitude?: Resolver<ResolversTypes['Latitude'], ParentType, ContextType>;
  longitude?: Resolver<ResolversTypes['Longitude'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  carStations?: Resolver<Maybe<ResolversTypes['CarStationConnection']>, ParentType, ContextType, RequireFields<QueryCarStationsArgs, 'near'>>;
  micromobilityOffers?: Resolver<Maybe<ResolversTypes['MicromobilityOfferConnection']>, ParentType, ContextType, RequireFields<QueryMicromobilityOffersArgs, 'near'>>;
  mobilityProviders?: Resolver<Maybe<ResolversTypes['MobilityProviderConnection']>, ParentType, ContextType, Partial<QueryMobilityProvidersArgs>>;
  mobilityStops?: Resolver<Maybe<ResolversTypes['MobilityStopConnection']>, ParentType, ContextType, Partial<QueryMobilityStopsArgs>>;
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
  CarStation?: CarStationResolvers<ContextType>;
  CarStationConnection?: CarStationConnectionResolvers<ContextType>;
  CarStationEdge?: CarStationEdgeResolvers<ContextType>;
  CarStationHours?: CarStationHoursResolvers<ContextType>;
  Currency?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  GeoJSON?: GraphQLScalarType;
  Latitude?: GraphQLScalarType;
  LocalDate?: GraphQLScalarType;
  LocalTime?: GraphQLScalarType;
  Longitude?: GraphQLScalarType;
  MicromobilityOffer?: MicromobilityOfferResolvers<ContextType>;
  MicromobilityOfferConnection?: MicromobilityOfferConnectionResolvers<ContextType>;
  MicromobilityOfferEdge?: MicromobilityOfferEdgeResolvers<ContextType>;
  MobilityProvider?: MobilityProviderResolvers<ContextType>;
  MobilityProviderConnection?: MobilityProviderConnectionResolvers<ContextType>;
  MobilityProviderEdge?: MobilityProviderEdgeResolvers<ContextType>;
  MobilityStop?: MobilityStopResolvers<ContextType>;
  MobilityStopConnection?: MobilityStopConnectionResolvers<ContextType>;
  MobilityStopEdge?: MobilityStopEdgeResolvers<ContextType>;
  Money?: MoneyResolvers<ContextType>;
  Node?: NodeResolvers<ContextType>;
  Notice?: NoticeResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Place?: PlaceResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  URL?: GraphQLScalarType;
  UserError?: UserErrorResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
};

