package page

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io/fs"
	"regexp"
	"strings"
	"sync"
)

//go:embed *.html script/*.js style/*.css
var files embed.FS

var pageTemplate, notebookTemplate = parsed("page.html"), parsed("notebook.html")

func parsed(name string) *template.Template {
	functions := template.FuncMap{"count": count}
	return template.Must(template.New(name).Funcs(functions).ParseFS(files, name))
}

// assets are the parts that all pages share.
type assets struct {
	Style  template.CSS
	Script template.JS
	// Policy lets only that style and that script apply, and nothing load but the page's own images.
	Policy string
}

var importStatement = regexp.MustCompile(`(?m)^import [^;]*;\n`)

// loadAssets makes one module of the scripts, by dropping their imports of each other. So no
// two may declare the same name, and none may use another before start is called.
var loadAssets = sync.OnceValue(func() assets {
	style := joined("style/*.css")
	script := importStatement.ReplaceAllString(joined("script/*.js"), "") + "await start();\n"
	return assets{
		Style:  template.CSS(style),
		Script: template.JS(script),
		Policy: fmt.Sprintf("default-src 'none'; img-src data:; style-src '%s'; script-src '%s'; "+
			"base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'", policyHash(style), policyHash(script)),
	}
})

// joined ends its lines as a browser does before it takes a hash, whatever Git made of them.
func joined(pattern string) string {
	names, _ := fs.Glob(files, pattern) // the pattern is valid
	var out strings.Builder
	for _, name := range names {
		text, _ := files.ReadFile(name) // it has just been listed
		out.Write(text)
	}
	return strings.ReplaceAll(out.String(), "\r\n", "\n")
}

func policyHash(text string) string {
	hash := sha256.Sum256([]byte(text))
	return "sha256-" + base64.StdEncoding.EncodeToString(hash[:])
}
