// Package browsertest clicks through the reports in Chromium. Its tests need the build tag
// browser, and then fail without one: run scripts/test browser. LINERLAB_CHROMIUM names a
// browser that is not on the PATH as chromium.
//
// Nothing imports it, so no user of the library builds chromedp.
package browsertest
