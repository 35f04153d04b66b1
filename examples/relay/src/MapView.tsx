import type { GeoJsonObject } from 'geojson';
import * as L from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { useEffect, useRef, type ReactNode } from 'react';

export interface Drawing {
  pins: { kind: string; name: string; place: { latitude: number; longitude: number } | null | undefined }[];
  lines: { geometry: GeoJsonObject; color: string; dotted: boolean }[];
}

// Leaflet reads a string as HTML, and names come from providers.
const asText = (text: string): HTMLElement =>
  Object.assign(document.createElement('span'), { textContent: text });

function draw(map: L.Map, { pins, lines }: Drawing): void {
  const layers = L.featureGroup();
  for (const { geometry, color, dotted } of lines) {
    layers.addLayer(
      L.geoJSON(geometry, {
        style: { className: 'leg', color, weight: 5, dashArray: dotted ? '1 9' : undefined },
      }),
    );
  }
  for (const { kind, name, place } of pins) {
    if (!place) continue;
    const isEnd = kind === 'end';
    const pin = L.circleMarker([place.latitude, place.longitude], {
      className: `pin ${kind}`,
      radius: isEnd ? 9 : 6,
    });
    layers.addLayer(pin.bindTooltip(asText(name), { permanent: isEnd, direction: 'top', offset: [0, -8] }));
  }
  map.fitBounds(layers.getBounds(), { padding: [50, 50] }).addLayer(layers);
}

/** Draws on a plain grid. Street tiles are an option in the corner, so nothing depends on a tile server. */
export function MapView({ drawing }: { drawing: Drawing }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const map = L.map(element.current as HTMLDivElement, { zoomSnap: 0.25 });
    const streets = L.tileLayer('https://tile.openstreetmap.org/{z}/{x}/{y}.png', {
      attribution: '© OpenStreetMap contributors',
    });
    map
      .addControl(L.control.layers({}, { 'Street map': streets }, { collapsed: false }))
      .addControl(L.control.scale({ imperial: false }));
    draw(map, drawing);
    return () => void map.remove();
  }, [drawing]);
  return <div ref={element} className="map" />;
}
