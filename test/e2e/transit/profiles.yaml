profiles:
  - code: cargo-bike
    name: Lastenrad für Pakete
    mobilityClass: BICYCLE
    averageSpeedKph: 12
    accessPermissions: [BIKE_LANE, urban road]
    dimensions: { heightMeters: 1.2, widthMeters: 0.9, lengthMeters: 2.6 }
    costModel: { currency: JPY, fixed: 100, perKilometer: 10.1, perHour: 1200 }
    modes: [me_mic_bic]
zones:
  - code: old-town
    name: Old town
    area: { latitude: 52.52, longitude: 13.405, radiusMeters: 800 }
    bannedFuelTypes: [DIESEL]
    maxWeightKilograms: 7500
    hazardousLoadsProhibited: true
    noFlyZone: true
