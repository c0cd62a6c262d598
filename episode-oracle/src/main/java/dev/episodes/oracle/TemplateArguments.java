package dev.episodes.oracle;

import dev.episodes.sequence.Corpus;
import java.util.Optional;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Tells a parameterized test's own arguments from the parameters left for injection.
 *
 * <p>Jupiter fails when two resolvers claim a parameter, and before 5.13 has no API that shows an
 * invocation's arguments. So the invocation's own resolvers are asked, through two fields that
 * every supported version has. Where Jupiter's module is closed to that, only the first parameter
 * and any corpus are taken for arguments.
 */
final class TemplateArguments {
  private TemplateArguments() {}

  static boolean include(ParameterContext parameter, ExtensionContext context) {
    if (!AnnotationSupport.isAnnotated(parameter.getDeclaringExecutable(), TestTemplate.class)
        || AnnotationSupport.isAnnotated(parameter.getDeclaringExecutable(), RepeatedTest.class)) {
      return false;
    }
    return field(context, "testDescriptor")
        .flatMap(descriptor -> field(descriptor, "invocationContext"))
        .map(invocation -> supplies((TestTemplateInvocationContext) invocation, parameter, context))
        .orElse(parameter.getIndex() == 0 || parameter.getParameter().getType() == Corpus.class);
  }

  private static boolean supplies(
      TestTemplateInvocationContext invocation,
      ParameterContext parameter,
      ExtensionContext context) {
    return invocation.getAdditionalExtensions().stream()
        .anyMatch(
            extension ->
                extension instanceof ParameterResolver resolver
                    && resolver.supportsParameter(parameter, context));
  }

  private static Optional<Object> field(Object owner, String name) {
    return ReflectionSupport.findFields(
            owner.getClass(),
            field -> field.getName().equals(name),
            HierarchyTraversalMode.BOTTOM_UP)
        .stream()
        .findFirst()
        .flatMap(field -> ReflectionSupport.tryToReadFieldValue(field, owner).toOptional());
  }
}
