using System.Globalization;

namespace CodeRules.Benchmarks;

/// <summary>The job of <see cref="TwelveFormulas"/> in plain doubles, in N and mm. The defaults are those of its girder.</summary>
internal sealed class TwelveFormulasBaseline(
    double h_w = 1200, double t_w = 10, double b_f = 350, double t_f = 25, double f_yw = 355, double f_yf = 355, double E = 210_000,
    double s_s = 250, double a = 3000, double F_Ed = 450_000)
{
    public double Utilisation() => Work(out _);

    /// <summary>The twelve lines, each as symbol = formula = numbers = result.</summary>
    public string Text()
    {
        var eta_2 = Work(out var steps);
        var (s, k_F, F_cr, m_1, m_2, l_y, F_y, lambda_F, chi_F, L_eff, F_Rd) = steps;
        return string.Create(CultureInfo.InvariantCulture, $"""
            s_s_eff = min(s_s, h_w) = min({s_s:G4} mm, {h_w:G4} mm) = {s:G4} mm
            k_F = 6 + 2 * (h_w / a)^2 = 6 + 2 * ({h_w:G4} mm / {a:G4} mm)^2 = {k_F:G4}
            F_cr = 0.9 * k_F * E * t_w^3 / h_w = 0.9 * {k_F:G4} * {E:G6} MPa * ({t_w:G4} mm)^3 / {h_w:G4} mm = {F_cr / 1000:G4} kN
            m_1 = f_yf * b_f / (f_yw * t_w) = {f_yf:G4} MPa * {b_f:G4} mm / ({f_yw:G4} MPa * {t_w:G4} mm) = {m_1:G4}
            m_2 = 0.02 * (h_w / t_f)^2 = 0.02 * ({h_w:G4} mm / {t_f:G4} mm)^2 = {m_2:G4}
            l_y = min(s_s_eff + 2 * t_f * (1 + sqrt(m_1 + m_2)), a)
                = min({s:G4} mm + 2 * {t_f:G4} mm * (1 + sqrt({m_1:G4} + {m_2:G4})), {a:G4} mm) = {l_y:G4} mm
            F_y = l_y * t_w * f_yw = {l_y:G4} mm * {t_w:G4} mm * {f_yw:G4} MPa = {F_y / 1000:G4} kN
            lambda_F = sqrt(F_y / F_cr) = sqrt({F_y / 1000:G4} kN / {F_cr / 1000:G4} kN) = {lambda_F:G4}
            chi_F = min(0.5 / lambda_F, 1) = min(0.5 / {lambda_F:G4}, 1) = {chi_F:G4}
            L_eff = chi_F * l_y = {chi_F:G4} * {l_y:G4} mm = {L_eff:G4} mm
            F_Rd = f_yw * L_eff * t_w / 1.1 = {f_yw:G4} MPa * {L_eff:G4} mm * {t_w:G4} mm / 1.1 = {F_Rd / 1000:G4} kN
            eta_2 = F_Ed / F_Rd = {F_Ed / 1000:G4} kN / {F_Rd / 1000:G4} kN = {eta_2:G4}
            """);
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private double Work(out Steps steps)
    {
        var s = Math.Min(s_s, h_w);
        var k_F = 6 + 2 * (h_w / a) * (h_w / a);
        var F_cr = 0.9 * k_F * E * t_w * t_w * t_w / h_w;
        var m_1 = f_yf * b_f / (f_yw * t_w);
        var m_2 = 0.02 * (h_w / t_f) * (h_w / t_f);
        var l_y = Math.Min(s + 2 * t_f * (1 + Math.Sqrt(m_1 + m_2)), a);
        var F_y = l_y * t_w * f_yw;
        var lambda_F = Math.Sqrt(F_y / F_cr);
        var chi_F = Math.Min(0.5 / lambda_F, 1);
        var L_eff = chi_F * l_y;
        var F_Rd = f_yw * L_eff * t_w / 1.1;
        steps = new(s, k_F, F_cr, m_1, m_2, l_y, F_y, lambda_F, chi_F, L_eff, F_Rd);
        return F_Ed / F_Rd;
    }

    private readonly record struct Steps(
        double S, double KF, double FCr, double M1, double M2, double LY, double FY, double LambdaF, double ChiF, double LEff, double FRd);
}
