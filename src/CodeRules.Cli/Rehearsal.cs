using CodeRules.Audit;
using CodeRules.Cases;
using CodeRules.Drawings;
using CodeRules.Log;
using CodeRules.Reports;
using UnitsNet;

namespace CodeRules.Cli;

/// <summary>
/// Nearly all the time of a single case goes into loading code. While the command reads its call and finds its plugins, a second core
/// takes a blank case through the later stages, in the order in which they will be needed. Nothing of it is shown or kept.
/// </summary>
internal sealed class Rehearsal : IDisposable
{
    private readonly Thread _thread;
    private volatile bool _isOver;
    private Figure? _figure;
    private Calculation? _calculation;

    private Rehearsal() => (_thread = new(Run) { IsBackground = true }).Start();

    /// <summary>Starts one, unless the call is no check of a YAML file or there is no second core.</summary>
    public static Rehearsal? For(string[] args) =>
        args is ["check", ..] && Environment.ProcessorCount > 1 && Array.Exists(args, arg => Path.GetExtension(arg) is ".yaml" or ".yml") ? new() : null;

    public void Dispose()
    {
        _isOver = true;
        _thread.Join();
    }

    private static void ReadCase() => CaseFile.Parse("check: a/b\ninputs: &a\n  h: 1 mm\n");

    private static void MakeQuantities() => GC.KeepAlive(new object[] { (Length)(1 * Units.mm), (Force)(1 * Units.kN), typeof(Pressure), typeof(Torque) });

    private void Run()
    {
        Action[] stages = [ReadCase, MakeQuantities, Draw, Fingerprint, WriteReport];
        try
        {
            for (var i = 0; i < stages.Length && !_isOver; i++)
            {
                stages[i]();
            }
        }
        catch (Exception)
        {
            // The real case meets the same fault, and reports it.
        }
    }

    private void Draw() =>
        _figure = Drawing.Beside("", new Sketch().Rectangle((0, 0), (1, 1)).Dimension((0, 0), (1, 0), "h_w = 1 m").Arrow((0, 0), 0, "F")).ToFigure();

    private void Fingerprint()
    {
        var input = new InputEntry { Name = "h_w", Input = "h_w", Value = 1.5 * Units.mm, Unit = Units.mm, Origin = Origin.User, Description = "Depth." };
        var (name, clause) = (new NameFormula(input), new Clause("1", "Clause", Evidence.Recalled));
        Entry[] entries =
        [
            input,
            new StepEntry { Name = "chi", Value = 1, Unit = Unit.One, Formula = Of(Operator.Divide), Clause = clause, Evidence = clause.Evidence },
            new VerificationEntry { Id = "v", Formula = Of(Operator.LessEqual), Holds = true, Utilisation = 1, Clause = clause },
            new FigureEntry { Figure = _figure! },
        ];
        _calculation = new("1", new("a/b", "Blank"), null, [], entries, []);
        _ = new Trace([_calculation]).Fingerprint;

        OperationFormula Of(Operator op) => new(op, [name, name]);
    }

    private void WriteReport() => _calculation!.ToText();
}
