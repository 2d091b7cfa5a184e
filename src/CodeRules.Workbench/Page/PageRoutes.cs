using CodeRules.Reports;
using CodeRules.Workbench.Api;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Page;

/// <summary>The page's files, and what only the page calls. These change with the page, and are no part of the API.</summary>
internal static class PageRoutes
{
    private const string Folder = "wwwroot";

    public static Route[] All { get; } =
    [
        .. typeof(PageRoutes).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal)).Select(Embedded),
        new("GET", "/css/report.css", _ => Answer.Text(TypeOf(".css"), writer => writer.Write(Report.Stylesheet))),
        new("GET", "/page/form/{id}", FormView.Of, PostedCases.Annex),
        new("POST", "/page/case", CaseView.Of, [PostedCases.Number, .. Downloads.Style, .. PostedCases.Parameters]),
        new("POST", "/page/table", TableView.Of, PostedCases.Parameters),
        new("POST", "/page/size", StudyView.Size, [.. Studying.Objectives, .. Studying.Parameters]),
        new("POST", "/page/sweep", StudyView.Sweep, [Downloads.Values, .. Studying.Parameters]),
        new("POST", "/page/open", Documents.Open, PostedCases.Name),
        new("POST", "/page/save", Documents.Save),
    ];

    private static Route Embedded(string resource)
    {
        var path = resource[Folder.Length..].Replace('\\', '/');
        return new("GET", path == "/index.html" ? "/" : path, _ => Answer.Bytes(TypeOf(Path.GetExtension(path)), stream =>
        {
            using var file = typeof(PageRoutes).Assembly.GetManifestResourceStream(resource)!;
            file.CopyTo(stream);
        }));
    }

    private static string TypeOf(string extension) =>
        extension switch { ".html" => "text/html", ".css" => "text/css", ".svg" => "image/svg+xml", _ => "text/javascript" } + "; charset=utf-8";
}
