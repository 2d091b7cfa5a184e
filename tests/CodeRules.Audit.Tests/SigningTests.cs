using System.Security.Cryptography;

namespace CodeRules.Audit;

public class SigningTests
{
    private static readonly (string Private, string Public) _author = Signing.CreateKeys();
    private static readonly (string Private, string Public) _checker = Signing.CreateKeys();
    private static readonly byte[] _trace = Samples.Example("toy/all").Bytes();
    private static readonly byte[] _signed = Signing.Sign(_trace, _author.Private);

    [Fact]
    public void Two_signatures_hold_in_any_layout_and_leave_the_fingerprint()
    {
        var twice = Signing.Sign(_signed.Edit(_ => { }), _checker.Private);

        Assert.All(new[] { _author.Public, _checker.Public }, key => Assert.Equal(Signing.IdOf(key), Auditor.Audit(twice, new() { Key = key }).SignedBy));
        Assert.Equal(Trace.Read(_trace).Fingerprint, Trace.Read(twice).Fingerprint);
        Assert.Equal(2, Auditor.Audit(twice).Unchecked.Count);
    }

    [Fact]
    public void A_signature_holds_for_no_other_content_or_key()
    {
        static string Found(byte[] json, string key) => Assert.Single(Auditor.Audit(json, new() { Key = key }).AllFindings()).Text;
        var other = Samples.Girder().Bytes();
        _signed.Edit(signed => other = other.Edit(root => root["signatures"] = signed["signatures"]!.DeepClone()));

        Assert.Contains("does not hold", Found(other, _author.Public));
        Assert.Contains("does not hold", Found(_signed.Edit(root => root["signatures"]![0]!["value"] = "?"), _author.Public));
        Assert.Contains("not signed by key", Found(_signed, _checker.Public));
        Assert.Equal("The trace is not signed.", Found(_trace, _author.Public));
    }

    [Fact]
    public void A_wrong_key_or_a_faulty_trace_is_not_signed()
    {
        static string Refusal(byte[] json, string key) => Assert.Throws<TraceException>(() => Signing.Sign(json, key)).Message;
        using var rsa = RSA.Create(1024);

        Assert.Contains("takes the private key", Refusal(_trace, _author.Public));
        Assert.Contains("ECDSA key in PEM", Refusal(_trace, "no key"));
        Assert.Contains("ECDSA key in PEM", Refusal(_trace, rsa.ExportPkcs8PrivateKeyPem()));
        Assert.Contains("does not pass its audit", Refusal(_trace.Edit(root => root.Entry("a")["value"] = 1), _author.Private));
    }
}
