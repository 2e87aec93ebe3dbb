package sea

import "github.com/paulmach/orb"

// InlandNM is Router.InlandNM without the search for a port's approaches, which takes too long
// for thousands of ports.
func InlandNM(point orb.Point) float64 { return world().berthAt(point).inlandNM }
