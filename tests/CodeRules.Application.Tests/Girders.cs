using System.Text;
using CodeRules.En1993.Plates;

namespace CodeRules.Application;

/// <summary>One girder, whose resistance is 814 kN, under different loads.</summary>
internal static class Girders
{
    public const string Check = "en1993-1-5/patch-loading";

    public const string Headings =
        "id,check,h_w [mm],t_w [mm],b_f [mm],t_f [mm],f_yw [MPa],s_s [mm],a [mm],F_Ed [kN]\n";

    public static Engine Engine { get; } = Engine.With<En1993Part15>();

    public static string Yaml(string id, string load, string more = "") =>
        $"id: {id}\ncheck: {Check}\ninputs: {{h_w: 1200 mm, t_w: 10 mm, b_f: 350 mm, t_f: 25 mm, f_yw: 355 MPa, "
        + $"s_s: 250 mm, a: 3000 mm, F_Ed: {load}{more}}}";

    public static string Row(string id, int load, int t_w = 10) =>
        $"{id},{Check},1200,{t_w},350,25,355,250,3000,{load}\n";

    public static Job JobOf(string text, JobOptions? options = null) => new Job(Engine, options).AddText(text);

    public static byte[] Bytes(this Results results, string format, OutputOptions? options = null)
    {
        var stream = new MemoryStream();
        results.Write(Formats.Standard[format], stream, options);
        return stream.ToArray();
    }

    public static string Text(this Results results, string format, OutputOptions? options = null) =>
        Encoding.UTF8.GetString(results.Bytes(format, options));
}
