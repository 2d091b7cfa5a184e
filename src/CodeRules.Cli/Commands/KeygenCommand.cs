using System.CommandLine;
using System.Text;
using CodeRules.Audit;

namespace CodeRules.Cli.Commands;

internal sealed class KeygenCommand : Subcommand
{
    private readonly Argument<string> _file =
        new("FILE") { Description = "Where the private key goes, such as author.pem; the public one is then author.pub.pem." };
    private readonly Option<string> _format = TextOrJson();

    public KeygenCommand()
        : base("keygen", "Make a pair of keys for signing traces.")
    {
        Add(_file);
        Add(_format);
    }

    public override int Run(Session session)
    {
        var privatePath = session.Get(_file) is not ("" or "-") and var path
            ? path
            : throw new UsageException("Name the file for the private key, such as author.pem.");
        var publicPath = (privatePath.EndsWith(".pem", StringComparison.OrdinalIgnoreCase) ? privatePath[..^4] : privatePath) + ".pub.pem";
        if (new[] { privatePath, publicPath }.FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new UsageException($"{taken} exists already, and a key is never overwritten.");
        }

        var (privateKey, publicKey) = Signing.CreateKeys();
        WriteForOwner(privatePath, privateKey);
        File.WriteAllText(publicPath, publicKey);
        if (session.Get(_format) == "json")
        {
            session.Terminal.PrintJson(
                new { key = Signing.IdOf(publicKey), private_key_file = privatePath, public_key_file = publicPath });
        }
        else
        {
            session.Terminal.Print(
                Terminal.Printable($"Made key {Signing.IdOf(publicKey)[..16]}. Keep {privatePath} secret, and give {publicPath} to whoever audits.\n"));
        }

        return Exit.Passed;
    }

    private static void WriteForOwner(string path, string text)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new FileStream(path, options);
        file.Write(Encoding.ASCII.GetBytes(text));
    }
}
