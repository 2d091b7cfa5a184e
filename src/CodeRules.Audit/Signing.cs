using System.Security.Cryptography;
using System.Text;

namespace CodeRules.Audit;

/// <summary>Signs traces with ECDSA over their fingerprint, which no layout changes. <see cref="AuditOptions.Key"/> verifies a signature.</summary>
public static class Signing
{
    private const string Algorithm = "ecdsa-sha256";

    /// <summary>A new pair of keys on the curve P-256, in PEM.</summary>
    public static (string PrivateKey, string PublicKey) CreateKeys()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        return (key.ExportPkcs8PrivateKeyPem() + "\n", key.ExportSubjectPublicKeyInfoPem() + "\n");
    }

    /// <summary>The SHA-256 of the public half of a key in PEM, by which a signature names it.</summary>
    /// <exception cref="TraceException">It is no ECDSA key.</exception>
    public static string IdOf(string key)
    {
        using var pair = Import(key);
        return IdOf(pair);
    }

    /// <summary>The trace with this key's signature. Those of other keys stay, so that the author and the checker can both sign.</summary>
    /// <param name="json">The trace.</param>
    /// <param name="privateKey">The key in PEM.</param>
    /// <exception cref="TraceException">It is no private key, or the trace does not pass its audit.</exception>
    public static byte[] Sign(ReadOnlyMemory<byte> json, string privateKey)
    {
        using var key = Import(privateKey);
        var (audit, file, id) = (Auditor.Audit(json), TraceFile.Scan(json), IdOf(key));
        if (!audit.Passed)
        {
            throw new TraceException("The trace does not pass its audit, so it is not signed.");
        }

        var signatures = new CanonicalJson();
        signatures.Array(
            SignaturesOf(file).Where(other => other.Key != id).Append(new(Algorithm, id, Convert.ToBase64String(Sign(key, audit.Fingerprint)))),
            each => signatures.Break().BeginObject().Field("algorithm", each.Algorithm).Field("key", each.Key).Field("value", each.Value).EndObject());
        file.Members["signatures"] = signatures.Written.ToArray();
        return file.ToBytes();
    }

    /// <returns>The key's id, if it has signed this content.</returns>
    internal static string? Check(TraceFile file, string fingerprint, string? publicKey, List<Finding> findings, List<string> gaps)
    {
        var signatures = SignaturesOf(file);
        if (publicKey is null)
        {
            gaps.AddRange(signatures.Select(signature => $"The signature of key {Short(signature.Key)} was not verified: that takes the signer's public key."));
            return null;
        }

        using var key = Import(publicKey);
        var id = IdOf(key);
        if (signatures.Any(signature => signature.Key == id && signature.Algorithm == Algorithm && Holds(key, fingerprint, signature.Value)))
        {
            return id;
        }

        findings.Add(new(FindingKind.Signature, signatures.Length == 0 ? "The trace is not signed."
            : signatures.Any(signature => signature.Key == id) ? $"The signature of key {Short(id)} does not hold: the trace or the signature was changed."
            : $"The trace is not signed by key {Short(id)}. It names {string.Join(", ", signatures.Select(signature => Short(signature.Key)))}."));
        return null;
    }

    private static string Short(string id) => id[..Math.Min(16, id.Length)];

    private static string IdOf(ECDsa key) => Digest.Of(key.ExportSubjectPublicKeyInfo());

    private static Signature[] SignaturesOf(TraceFile file) => file.Member<Signature[]>(
        "signatures", list => [.. list.Items.Select(each => new Signature(each["algorithm"].Text, each["key"].Text, each["value"].Text))]);

    private static byte[] Sign(ECDsa key, string fingerprint)
    {
        try
        {
            return key.SignData(Encoding.ASCII.GetBytes(fingerprint), HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence);
        }
        catch (CryptographicException error)
        {
            throw new TraceException("The key is a public one. Signing takes the private key.", error);
        }
    }

    private static bool Holds(ECDsa key, string fingerprint, string signature)
    {
        var bytes = new byte[signature.Length];
        return Convert.TryFromBase64String(signature, bytes, out var length)
            && key.VerifyData(Encoding.ASCII.GetBytes(fingerprint), bytes.AsSpan(0, length), HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence);
    }

    private static ECDsa Import(string pem)
    {
        var key = ECDsa.Create();
        try
        {
            key.ImportFromPem(pem);
            return key;
        }
        catch (Exception error) when (error is ArgumentException or CryptographicException or PlatformNotSupportedException)
        {
            key.Dispose();
            throw new TraceException("The key cannot be used: it must be one ECDSA key in PEM, with no password.", error);
        }
    }

    private sealed record Signature(string Algorithm, string Key, string Value);
}
