using CodeRules.Drawings;

namespace CodeRules.Audit;

/// <summary>Figures in a trace, as they were laid out.</summary>
internal static class FigureJson
{
    public static CanonicalJson Write(CanonicalJson json, Figure figure) => json
        .Field("caption", figure.Caption).Name("width").Value(figure.Width).Name("height").Value(figure.Height)
        .Name("parts").Array(figure.Parts, part => _ = part is FigurePath path ? Write(json, path) : Write(json, (FigureText)part));

    public static Figure Read(Field json) =>
        new(json["caption"].Text, json["width"].Number, json["height"].Number, [.. json["parts"].Items.Select(ReadPart)]);

    private static CanonicalJson Write(CanonicalJson json, FigurePath path) => json.BeginObject()
        .Name("points").Array(path.Points, point => json.Value(point.X).Value(point.Y))
        .Name("closed").Value(path.Closed).Field("pen", path.Pen.ToWord()).Field("fill", path.Fill.ToWord()).EndObject();

    private static CanonicalJson Write(CanonicalJson json, FigureText text) => json.BeginObject()
        .Name("x").Value(text.Position.X).Name("y").Value(text.Position.Y)
        .Field("anchor", text.Anchor.ToWord()).Name("vertical").Value(text.Vertical).Field("style", text.Style.ToWord())
        .Name("runs").Array(text.Runs, run => json.BeginObject().Field("text", run.Text).Field("kind", run.Kind.ToWord()).EndObject()).EndObject();

    private static FigurePart ReadPart(Field part) => part["points"] is { Exists: true } points
        ? new FigurePath(
            [.. points.Items.Chunk(2).Select(pair => pair is [var x, var y] ? (x.Number, y.Number) : throw points.Wrong("pairs of numbers"))],
            part["closed"].Flag, part["pen"].Word<Pen>(), part["fill"].Word<Fill>())
        : new FigureText(
            (part["x"].Number, part["y"].Number), part["anchor"].Word<TextAnchor>(), part["vertical"].Flag,
            [.. part["runs"].Items.Select(run => new TextRun(run["text"].Text, run["kind"].Word<RunKind>()))], part["style"].Word<TextStyle>());
}
