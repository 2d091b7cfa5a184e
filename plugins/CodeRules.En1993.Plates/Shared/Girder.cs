using CodeRules.Catalogue;

namespace CodeRules.En1993.Plates;

/// <summary>For contracts: the web and flanges of a girder from the catalogue.</summary>
public static class Girder
{
    /// <summary>Fills h_w, t_w, b_f and t_f from <c>section</c>, and f_yw and f_yf from <c>grade</c>. A hollow section fills nothing.</summary>
    public static void Fill(InputFiller inputs)
    {
        var section = inputs.FindSection("section", out _);
        if (section?["t_f"].Kind != DatumKind.None || section["shape"].Word == "angle")
        {
            inputs.FillSection("section", "h_w, t_w, b_f=b, t_f");
        }

        if (inputs.Text("grade") is null)
        {
            return;
        }

        if (inputs.Declares("f_yw"))
        {
            inputs.FillGrade("grade", "f_yw=f_y", "t_w");
        }

        if (inputs.Greatest(inputs.Declares("t_f2") ? "t_f, t_f2" : "t_f") is { } t_f)
        {
            inputs.FillGrade("grade", "f_yf=f_y", t_f);
        }
        else if (!inputs.Declares("f_yw") && !inputs.IsGiven("f_yf"))
        {
            inputs.Refuse("grade", "needs t_f, on which its strength depends; or give f_yf", "f_yf");
        }
    }
}
