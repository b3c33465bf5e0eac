package org.pointsman.infrastructure.osm;

/**
 * A station of a map.
 *
 * @param name unique among the map's stations
 * @param kind rail, narrow_gauge, light_rail or subway
 * @param platforms how many stopping positions the map has for it, which may be none
 */
public record MapStation(String name, String kind, double lat, double lon, int platforms) {}
