package casefile

import (
	"errors"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
)

// This file has the parameter for the EU's emissions trading. It does what the lever does.

const etsParameter = "ets_usd_per_ton"

// etsPrice is the parameter as it was read, which must wait for the ports.
type etsPrice struct {
	usdPerTon float64
	table     *table.Table
	row       table.Row
}

func (r *caseReader) readETSParameter(t *table.Table, row table.Row) {
	if usd, ok := t.NumberAs(row, "value", r.parameterMeasure(etsParameter)); ok {
		r.ets = &etsPrice{usdPerTon: usd, table: t, row: row}
	}
}

// applyETS gives the ports their zones, if the case has a price.
func (r *caseReader) applyETS() {
	if r.ets == nil || r.log.Errors() > 0 {
		return
	}
	priced, errs := lever.Apply(r.c, []lever.Setting{{Name: "ets", Value: wording.FormatNumber(r.ets.usdPerTon)}})
	if errs != nil {
		r.ets.table.Problem(r.ets.row, "value", errors.Join(errs...).Error(), "mend that, or remove this row")
		return
	}
	r.c.Params.ETSUSDPerTon, r.c.Ports, r.c.Notes = priced.Params.ETSUSDPerTon, priced.Ports, priced.Notes
}

func etsRow(c *model.Case) [4]string {
	return [4]string{etsParameter, wording.FormatNumber(c.Params.ETSUSDPerTon), string(model.Given), "price of CO2 in the EU's emissions trading"}
}
