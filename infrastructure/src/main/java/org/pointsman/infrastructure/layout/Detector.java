package org.pointsman.infrastructure.layout;

/** An axle counter or an insulated joint: a place where one segment ends and the next begins. */
public record Detector(String id, String track, double at) {}
