// Package world has a case as the search sees it, and the routes that sail there.
//
// Where time does not count, canals and ship counts cannot affect cargo. They are not
// searched, but chosen anew for each route (route.go, fleet.go).
package world
