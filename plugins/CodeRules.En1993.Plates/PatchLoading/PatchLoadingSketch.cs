using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Plates.PatchLoadingInput.Symbols;

namespace CodeRules.En1993.Plates;

internal static class PatchLoadingSketch
{
    public static Drawing Of(Symbols x, Value l_y, Value b_f_eff) => new Sketch("Elevation").Rectangle((0, 0), (x.h_w.SI, x.h_w.SI));
}
