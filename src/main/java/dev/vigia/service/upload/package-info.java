/** Takes an uploaded file from its trial to being a report's input. */
@NullMarked
package dev.vigia.service.upload;

import org.jspecify.annotations.NullMarked;
