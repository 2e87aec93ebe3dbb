// Package sea knows the coastlines, and finds ways by sea between any ports.
//
// The lanes are a graph of great-circle arcs between waypoints off the world's
// headlands, joined by the canals, straits and rivers that are too narrow for
// the coastline to show. The program in gen derives it from the coastline.
package sea

//go:generate go run ./gen ../../../datasets/geo/lanes.csv
