package lsnd

import (
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/model"
)

// WithHubs returns the case with built-in ports that have no demand, for a design to transship at.
// They are named as in a demand table, and their distances come from the sea lanes. A case whose
// ports have costs or drafts of their own must list its hubs itself.
//
// A network that calls at such a port needs no WithHubs: the port joins wherever the network is used.
func (c Case) WithHubs(ports ...string) Case {
	if c.Err() != nil || len(ports) == 0 {
		return c
	}
	base, err := casefile.WithHubs(c.base, ports)
	if err != nil {
		c.err = err
		return c
	}
	return c.rebased(base, c.levers)
}

func (c Case) withHubsOf(networks ...Network) Case {
	for _, n := range networks {
		if c.Err() == nil {
			c = c.WithHubs(casefile.HubsOf(c.base, n.named())...)
		}
	}
	return c
}

// withServicesOf returns the case with a network's hubs, and the network by that case's ports.
func (c Case) withServicesOf(n Network) (Case, []model.Service, error) {
	c = c.withHubsOf(n)
	if err := c.Err(); err != nil {
		return c, nil, err
	}
	services, err := n.resolve(c.data)
	return c, services, err
}
