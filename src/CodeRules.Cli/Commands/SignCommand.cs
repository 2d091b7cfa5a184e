using System.CommandLine;
using CodeRules.Audit;
using CodeRules.Cli.Output;

namespace CodeRules.Cli.Commands;

internal sealed class SignCommand : Subcommand
{
    private const string About = """
        Sign a trace with your own key. Signatures of other keys stay.

          coderules keygen author.pem
          coderules sign girder.trace.json --key author.pem
          coderules audit girder.trace.json --key author.pub.pem
        """;

    private readonly Argument<string> _trace = TraceInput.Argument();
    private readonly Option<string> _key = new("--key") { Description = "Your private ECDSA key.", HelpName = "PEM", Required = true };
    private readonly Option<string> _output = new("--output", "-o") { Description = "Write the signed trace here, and not in place.", HelpName = "FILE" };
    private readonly Option<string> _format = TextOrJson();

    public SignCommand()
        : base("sign", About)
    {
        Add(_trace);
        Add(_key);
        Add(_output);
        Add(_format);
    }

    public override int Run(Session session)
    {
        var trace = TraceInput.Open(session, session.Get(_trace));
        var key = TraceInput.ReadKey(session.Get(_key)!);
        var signed = trace.Sign(key);
        var path = session.Get(_output) ?? session.Get(_trace);
        OutputFile.Write(path, [session.Get(_key)], session.Terminal, stream => stream.Write(signed));
        if (path == "-")
        {
            return Exit.Passed;
        }

        var audit = Auditor.Audit(signed);
        var id = Signing.IdOf(key);
        var fingerprint = audit.Fingerprint;
        var incomplete = audit.Calculations.Where(one => !one.IsComplete && one.Status != Status.Invalid).ToList();
        if (session.Get(_format) == "json")
        {
            session.Terminal.PrintJson(
                new { file = path, key = id, fingerprint, incomplete = incomplete.Select(one => one.Id) });
        }
        else
        {
            var gaps = string.Concat(incomplete.Select(
                one => $"{one.Id} is INCOMPLETE: {string.Join(", ", one.Unverified)} not verified.\n"));
            session.Terminal.Print(
                Terminal.Printable($"Signed {path} with key {id[..16]}.\nFingerprint: {fingerprint}\n{gaps}"));
        }

        return Exit.Passed;
    }
}
